import { InputError } from '@ccsflow/core';
import { numbersOf, readTable, usualColumns, type ColumnSpec, type Reading, type Table } from '@ccsflow/tables';

export type Polarity = 'positive' | 'negative';

/** A row of either table: a measured feature, or a library's entry. */
export interface Peak {
  place: string;
  row: number;
  name: string;
  /** Absent when `problem` says why. */
  mz?: number | undefined;
  ccs?: number | undefined;
  polarity?: Polarity | undefined;
  problem?: string | undefined;
  /** The cells of the table's `others`. */
  others: string[];
}

export interface Entry extends Peak {
  mz: number;
  ccs: number;
  smiles: string;
  adduct: string;
  interval?: [low: number, high: number] | undefined;
}

export interface Peaks<Row> {
  rows: Row[];
  /** The columns that `match` only passes on. */
  others: string[];
  notes: string[];
}

export interface PeakOptions {
  mzColumn?: string;
  ccsColumn?: string;
  nameColumn?: string;
  sheet?: string;
  librarySheet?: string;
  encoding?: string;
  gas?: string;
}

const optional = (label: string, ...headers: RegExp[]): ColumnSpec => ({ label, headers });
const polarity = optional('polarity', /^(?:ion|ioni[sz]ation|esi)?(?:polarity|mode)$/, /^(?:charge|z)$/);
const adduct = optional('adduct', ...usualColumns.adduct.headers);

export async function readFeatures(path: string, options: PeakOptions): Promise<Peaks<Peak>> {
  const names = [/^(?:feature|peak)(?:id|name|no|number)?$/, /^(?:row|alignment)?id$/, ...usualColumns.name.headers];
  const columns = {
    mz: { ...usualColumns.mz, required: true, chosen: options.mzColumn },
    ccs: { ...usualColumns.ccs, required: true, chosen: options.ccsColumn },
    name: { ...usualColumns.name, headers: names, chosen: options.nameColumn },
    polarity,
    adduct,
  };
  const table = await readTable(path, { columns, sheet: options.sheet, encoding: options.encoding });
  return peaksOf(table, ['mz', 'ccs', 'name']);
}

export async function readLibrary(path: string, options: PeakOptions): Promise<Peaks<Entry>> {
  const predicted = /^pred(?:icted)?ccs(?:[aå]2)?$|^ccspred(?:icted)?$/;
  const columns = {
    mz: { ...optional('m/z', ...usualColumns.mz.headers), required: true },
    ccs: { ...optional('CCS', /^ccs$/, predicted, ...usualColumns.ccs.headers), required: true },
    name: optional('name', ...usualColumns.name.headers),
    smiles: optional('SMILES', ...usualColumns.structure.headers),
    low: optional('low', /^(?:ccs)?low$/),
    high: optional('high', /^(?:ccs)?high$/),
    gas: optional('gas', /^(?:drift|buffer)?gas$/),
    polarity,
    adduct,
  };
  const { librarySheet: sheet, encoding } = options;
  const table = await readTable(path, { columns, sheet, encoding, sheetFlag: '--library-sheet' });
  const { rows, others, notes } = peaksOf(table, ['mz', 'ccs', 'name', 'smiles', 'adduct', 'low', 'high']);
  const [lows, highs] = [areas(table, 'low'), areas(table, 'high')];
  const inGas = gasFilter(table, options.gas);
  const entries = rows.flatMap(({ mz, ccs, ...peak }, at): Entry[] => {
    if (mz === undefined || ccs === undefined || !inGas(at)) return [];
    const [low, high] = [lows[at], highs[at]];
    const interval: Entry['interval'] = typeof low === 'number' && typeof high === 'number' ? [low, high] : undefined;
    return [{ ...peak, mz, ccs, interval, smiles: cell(table, 'smiles', at), adduct: cell(table, 'adduct', at) }];
  });
  const unusable = rows
    .filter(({ problem }) => problem)
    .map(({ place, problem }) => `${place} is left out: ${problem}`);
  if (entries.length === 0) {
    throw new InputError([`${table.source}: no entry has both an m/z and a CCS`, ...unusable.slice(0, 1)].join('\n'));
  }
  return { rows: entries, others, notes: [...notes, ...unusable] };
}

function peaksOf(table: Table, consumed: string[]): Peaks<Peak> {
  const [masses, sections] = [numbersOf(table, table.found.mz!), areas(table, 'ccs')];
  const passed = [...table.columns.keys()].filter((at) => !consumed.some((role) => table.found[role] === at));
  const rows = table.rows.map(({ row, cells, problem: shifted }, at): Peak => {
    const [mz, ccs] = [aboveZero(masses[at]!, 'm/z'), aboveZero(sections[at]!, 'CCS')];
    const problems = [mz, ccs].flatMap((reading) => (typeof reading === 'number' ? [] : [reading.problem]));
    return {
      place: `${table.source}, row ${row}`,
      row,
      name: cell(table, 'name', at),
      mz: typeof mz === 'number' && !shifted ? mz : undefined,
      ccs: typeof ccs === 'number' && !shifted ? ccs : undefined,
      polarity: polarityOf(cell(table, 'polarity', at)) ?? polarityOf(/\].*/.exec(cell(table, 'adduct', at))?.[0]),
      problem: shifted ? `${shifted} (${cells.filter(Boolean).join(' | ')})` : problems.join('; ') || undefined,
      others: passed.map((column) => cells[column]!),
    };
  });
  return { rows, others: passed.map((at) => table.columns[at]!), notes: table.notes };
}

function cell(table: Table, role: string, at: number): string {
  return table.rows[at]!.cells[table.found[role] ?? -1] ?? '';
}

/** In Å², also where the header says nm². */
function areas(table: Table, role: string): Reading[] {
  const column = table.found[role];
  if (column === undefined) return [];
  const readings = numbersOf(table, column);
  if (!/nm\^?[2²]/i.test(table.columns[column]!)) return readings;
  return readings.map((reading) => (typeof reading === 'number' ? Number((reading * 100).toPrecision(12)) : reading));
}

function aboveZero(reading: Reading, label: string): Reading {
  return typeof reading === 'number' && reading <= 0 ? { problem: `the ${label} is ${reading}` } : reading;
}

/** Reads "pos", "ESI-", a signed charge, or the end of an adduct. */
function polarityOf(text = ''): Polarity | undefined {
  const plain = text.normalize('NFKC').replace(/[−–‐]/g, '-');
  if (/^pos|\+/i.test(plain)) return /-/.test(plain) ? undefined : 'positive';
  return /^neg|^-\d+$|^.+-$/i.test(plain) ? 'negative' : undefined;
}

/** Cross sections in different gases cannot be compared, so one must be chosen. */
function gasFilter(table: Table, wanted: string | undefined): (at: number) => boolean {
  const gasOf = (at: number): string => cell(table, 'gas', at).toLowerCase();
  const gases = [...new Map(table.rows.map((_, at) => [gasOf(at), cell(table, 'gas', at)])).values()].filter(Boolean);
  if (wanted === undefined) {
    if (gases.length <= 1) return () => true;
    throw new InputError(`${table.source} has values for ${gases.join(' and ')}. Choose one with --gas.`);
  }
  if (gases.length > 0 && !gases.some((gas) => gas.toLowerCase() === wanted.toLowerCase())) {
    throw new InputError(`${table.source} has no values for ${wanted}, only for ${gases.join(' and ')}.`);
  }
  return (at) => gasOf(at) === '' || gasOf(at) === wanted.toLowerCase();
}
