import { findGas, type Gas } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import { chooseColumn, usualColumns, type ColumnSpec, type Source, type Table } from '@ccsflow/tables';
import { readTable } from '@ccsflow/tables/files';
import { OWN_PREFIX } from '../cells.ts';
import { errorModelOf } from '../error-model.ts';
import { ccsColumnSpec } from '../mobility-columns.ts';
import { columnsBesides, massHeaders, shiftOf } from './cells.ts';
import { columnForEachAdduct } from './column-for-each-adduct.ts';
import type { Entry, Layout } from './entry.ts';
import { ionKindColumns } from './ion-kind.ts';
import { rowForEachIon } from './row-for-each-ion.ts';

export interface LibraryOptions {
  librarySheet?: string;
  encoding?: string;
  /** Which values to use, if the library has several gases. */
  gas?: string;
}

export interface Library {
  entries: Entry[];
  gas: Gas;
  /** The headers of each entry's `others`. */
  others: string[];
  notes: string[];
}

const optional = (label: string, ...headers: RegExp[]): ColumnSpec => ({ label, headers });

/** A column of `predict`, which has a prefix where the user's table had one of that name. */
const ownColumn = (name: string): ColumnSpec =>
  optional(name, ...[OWN_PREFIX + name, name].map((header) => new RegExp(`^${header.replaceAll('_', '')}$`)));

const predictedHeader = /^pred(?:icted)?ccs(?:[aå]2)?$|^ccspred(?:icted)?$/;

const columns = {
  ...ionKindColumns,
  adduct: { ...ionKindColumns.adduct, exact: 'adduct' },
  mz: { ...optional('m/z', ...massHeaders), exact: 'mz', required: true, several: true },
  ccs: {
    ...optional('CCS', /^ccs$/, predictedHeader, ...ccsColumnSpec.headers),
    exact: 'ccs',
    required: true,
    several: true,
  },
  name: { ...optional('name', ...usualColumns.name.headers), exact: 'name' },
  smiles: { ...optional('SMILES', ...usualColumns.structure.headers), exact: 'smiles' },
  low: { ...optional('low', /^(?:ccs)?low$/), exact: 'low' },
  high: { ...optional('high', /^(?:ccs)?high$/), exact: 'high' },
  gas: { ...usualColumns.gas, exact: 'gas' },
  workflow: { ...optional('workflow', /^workflow$/), exact: 'workflow' },
  measured: ownColumn('measured'),
  otherPeaks: ownColumn('other_peaks'),
};

export async function readLibrary(input: string | Source, options: LibraryOptions): Promise<Library> {
  const { librarySheet: sheet, encoding } = options;
  const table = await readTable(input, { columns, sheet, encoding, sheetFlag: '--library-sheet' });
  const { found, source } = table;
  const { gas, isInGas } = chooseGas(table, options.gas);
  const layout = layoutOf(table, gas);
  const passed = columnsBesides(table, [...layout.consumed, found.name, found.smiles, found.adduct]);

  const entries: Entry[] = [];
  const unusable: string[] = [];
  for (const [at, row] of table.rows.entries()) {
    const { cells } = row;
    if (!isInGas(cells)) continue;
    const [name, smiles] = [cells[found.name ?? -1] ?? '', cells[found.smiles ?? -1] ?? ''];
    const others = passed.map((column) => cells[column]!);
    for (const values of row.problem ? [{ problem: shiftOf(row)! }] : layout.valuesAt(at)) {
      if ('problem' in values) unusable.push(`${source}, row ${row.row} is left out: ${values.problem}`);
      else
        entries.push({
          name,
          smiles,
          adduct: values.adduct,
          kind: values.kind,
          mz: values.mz,
          peaks: values.peaks,
          errorModel: errorModelOf(cells[found.workflow ?? -1]),
          others,
        });
    }
  }
  if (entries.length === 0) {
    throw new InputError([`${source}: no entry has both an m/z and a CCS`, ...unusable.slice(0, 1)].join('\n'));
  }
  return { entries, gas, others: passed.map((at) => table.columns[at]!), notes: table.notes.concat(unusable) };
}

function layoutOf(table: Table, gas: Gas): Layout {
  const wide = columnForEachAdduct(table, gas);
  if (wide) return wide;
  // In the usual layout, a second column of m/z or CCS is an ambiguity to refuse.
  for (const spec of [columns.mz, columns.ccs]) {
    chooseColumn({ name: table.source, headers: table.columns, rows: table.rows }, { ...spec, several: false });
  }
  return rowForEachIon(table, gas);
}

/** Cross sections in different gases cannot be compared, so one must be chosen. */
function chooseGas(table: Table, wanted: string | undefined): { gas: Gas; isInGas(cells: string[]): boolean } {
  const cellOf = (cells: string[]): string => cells[table.found.gas ?? -1] ?? '';
  const standardName = (text: string): string => findGas(text) ?? text.toLowerCase();
  const written = [...new Set(table.rows.map(({ cells }) => cellOf(cells)))].filter(Boolean);
  const gases = [...new Set(written.map(standardName))];
  if (wanted === undefined && gases.length > 1) {
    throw new InputError(`${table.source} has values for ${gases.join(' and ')}. Choose one with --gas.`);
  }
  const chosen = wanted === undefined ? gases[0] : standardName(wanted);
  if (gases.length > 0 && !gases.includes(chosen!)) {
    throw new InputError(`${table.source} has no values for ${wanted}, only for ${gases.join(' and ')}.`);
  }
  const accepted = new Set(['', ...written.filter((text) => standardName(text) === chosen)]);
  return { gas: findGas(chosen ?? '') ?? 'N2', isInGas: (cells) => accepted.has(cellOf(cells)) };
}
