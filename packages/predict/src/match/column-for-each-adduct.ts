import { extname } from 'node:path';
import { massOfMz, parseAdduct, type Adduct, type Gas } from '@ccsflow/chem';
import type { Reading, Table } from '@ccsflow/tables';
import { orError } from '../or-error.ts';
import { crossSections, holdsNeutralMass, mzOfAdduct, positiveNumbers } from './cells.ts';
import type { Layout, Values } from './entry.ts';
import { ionKindReader, kindOfAdducts } from './ion-kind.ts';

/** Met4DX's layout: a row is a compound, with columns such as "ccs_[M+H]+", and its "precursor" is the neutral mass. */
export function columnForEachAdduct(table: Table, gas: Gas): Layout | undefined {
  const [ccsColumns, mzColumns] = [adductColumns(table, /^ccs/i), adductColumns(table, /^m\/?z/i)];
  // One such column beside an m/z is only a header that says what was measured.
  if (ccsColumns.length < (extname(table.source).toLowerCase() === '.msp' ? 1 : 2)) return undefined;
  const masses = positiveNumbers(table, table.found.mz, 'mass');
  const kindOf = ionKindReader(table);
  const neutral = holdsNeutralMass(table);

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
      if (table.rows[at]!.cells[column] === '') return [];
      if (!own && mzColumns.length > 0) return [{ problem: `it has no m/z for ${adduct.name}` }];
      const mz = ownMz[at] ?? mzFromMass(at, adduct);
      if (typeof mz !== 'number') return [mz];
      const ccs = ccsAt(at, mz, kind);
      return [typeof ccs === 'number' ? { adduct: adduct.name, kind, mz, peaks: [{ ccs, basis: 'predicted' }] } : ccs];
    };
  });
  return {
    consumed: [table.found.mz, ...[...ccsColumns, ...mzColumns].map(({ column }) => column)],
    valuesAt: (at) => readers.flatMap((read) => read(at)),
  };
}

function adductColumns({ columns: headers }: Table, quantity: RegExp): { column: number; adduct: Adduct }[] {
  return headers.flatMap((header, column) => {
    const written = quantity.test(header) ? /\[\d?M[^\]]*\]\d?[+-]?/.exec(header)?.[0] : undefined;
    const adduct = written === undefined ? undefined : orError(() => parseAdduct(written));
    return !adduct || 'error' in adduct ? [] : [{ column, adduct }];
  });
}
