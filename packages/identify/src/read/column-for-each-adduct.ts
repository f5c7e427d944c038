import { orError } from '@ccsflow/base';
import { massOfMz, parseAdduct, type Adduct } from '@ccsflow/chem';
import { crossSections, positiveNumbers } from '@ccsflow/compounds/measured';
import {
  adductOfHeader,
  eitherColumn,
  fitsColumn,
  inGas,
  usualColumns,
  withPlainSigns,
  type ColumnSpec,
  type Reading,
  type Table,
} from '@ccsflow/tables';
import { holdsNeutralMass, mzOfAdduct } from './cells.ts';
import type { Layout, Values } from './entry.ts';
import { ionKindReader, kindOfAdducts } from './ion-kind.ts';

const anyCcs = eitherColumn(usualColumns.ccs, usualColumns.predictedCcs, usualColumns.mobility);

/** The layout of PubChemLite and Met4DX: a row is a compound, with its mass and columns such as "ccs_[M+H]+". */
export function columnForEachAdduct(table: Table, gas: string): Layout | undefined {
  const [ccsColumns, mzColumns] = [adductColumns(table, inGas(anyCcs, gas)), adductColumns(table, usualColumns.mz)];
  const neutral = holdsNeutralMass(table);
  // One such column beside an m/z is only a header that says what was measured. Met4DX's "precursor" is no m/z.
  if (ccsColumns.length < (neutral || /\.msp(?:\.gz)?$/i.test(table.source) ? 1 : 2)) return undefined;
  const masses = positiveNumbers(table, table.found.mz, 'mass');
  const kindOf = ionKindReader(table);

  function mzFromMass(at: number, adduct: Adduct): Reading {
    const [mass, kind] = [masses[at]!, kindOf(table.rows[at]!.cells)];
    if (typeof mass !== 'number') return mass;
    const stated = neutral || 'problem' in kind ? undefined : kind.adducts?.[0];
    return mzOfAdduct(stated ? massOfMz(mass, stated) : mass, adduct);
  }
  const readers = ccsColumns.map(({ column, adduct }) => {
    const kind = kindOfAdducts([adduct]);
    const ccsAt = crossSections(table, column, gas);
    const own = mzColumns.find((other) => other.adduct.name === adduct.name);
    const ownMz = positiveNumbers(table, own?.column, 'm/z');
    return (at: number): Values[] => {
      if (/^(?:|n\/?a|nan|-)$/i.test(table.rows[at]!.cells[column]!)) return [];
      if (!own && mzColumns.length > 0 && !neutral) return [{ problem: `it has no m/z for ${adduct.name}` }];
      const mz = ownMz[at] ?? mzFromMass(at, adduct);
      if (typeof mz !== 'number') return [mz];
      const ccs = ccsAt(at, { mz, charge: adduct.charge });
      return [typeof ccs === 'number' ? { adduct: adduct.name, kind, mz, peaks: [{ ccs, basis: 'predicted' }] } : ccs];
    };
  });
  return {
    consumed: [table.found.mz, ...[...ccsColumns, ...mzColumns].map(({ column }) => column)],
    valuesAt: (at) => readers.flatMap((read) => read(at)),
  };
}

function adductColumns({ columns: headers }: Table, quantity: ColumnSpec): { column: number; adduct: Adduct }[] {
  return headers.flatMap((header, column) => {
    const written = adductOfHeader(header);
    if (!written || !fitsColumn(withPlainSigns(header).replace(written, ''), quantity)) return [];
    const adduct = orError(() => parseAdduct(written));
    return 'error' in adduct ? [] : [{ column, adduct }];
  });
}
