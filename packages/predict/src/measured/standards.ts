import { createHash } from 'node:crypto';
import { toSmiles, type Molecule } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import { chooseColumn, parseNumbers, usualColumns } from '@ccsflow/tables';
import { readIons, type IonRow, type IonRows } from '../prediction/ions.ts';

export type StandardsOptions = { ccsColumn?: string; sample?: string[]; seed?: number };

export type ReadStandardsOptions = StandardsOptions &
  Parameters<typeof readIons>[1] & {
    /** Hears of the table's notes and unusable rows before anything is computed, when the user can still mend it. */
    warn?(lines: string[]): void;
  };

/** A row with a measured value. */
export interface Standard extends IonRow {
  measured: number;
  set: string;
  sources: string[];
  skeleton: string;
}

export interface Standards extends IonRows {
  rows: Standard[];
  /** Why the other rows were left out. */
  unusable: string[];
}

/** Å². Anything smaller is in another unit, or is a mobility. */
const SMALLEST_CCS = 20;

export async function readStandards(table: string, options: ReadStandardsOptions): Promise<Standards> {
  const input = await readIons([table], options);
  const { columns } = input;
  const spec = {
    ...usualColumns.ccs,
    label: 'measured values',
    chosen: options.ccsColumn || undefined,
    required: true,
  };
  const header = columns[chooseColumn({ name: table, headers: columns }, spec)!]!;
  const twice = input.rows.find(({ place }, index) => place === input.rows[index + 1]?.place);
  if (twice)
    throw new InputError(`${twice.place}: a measured value needs exactly one adduct, in a column or by --adduct`);

  const texts = input.rows.map(({ others }) => others.get(header) ?? '');
  const readings = parseNumbers(texts, header);
  const cell = (row: IonRow, pattern: RegExp) => row.others.get(columns.find((name) => pattern.test(name)) ?? '') ?? '';
  const unusable: string[] = [];
  const keyed = input.rows.flatMap((row, index) => {
    const measured = readings[index]!;
    if (typeof measured !== 'number' || measured < SMALLEST_CCS) {
      const problem = typeof measured === 'number' ? `${measured} is no cross section in Å²` : measured.problem;
      unusable.push(`${row.place}: left out, because ${problem}`);
      return [];
    }
    const sources = cell(row, /^sources?$/i)
      .split(/\s*[;,]\s*|(?<=\d)\s+/)
      .filter(Boolean);
    const skeleton = cell(row, /^inchi_?key$/i).slice(0, 14) || (row.ion ? flatSmiles(row.ion.molecule) : row.smiles);
    const lot = createHash('sha256')
      .update(`${options.seed ?? 1}:${index}`)
      .digest('hex');
    return [{ lot, row: { ...row, measured, set: cell(row, /^set$/i), sources, skeleton } }];
  });
  if (keyed.length === 0) throw new InputError(`${table} has no usable measured value. ${unusable[0]}`);

  options.warn?.(input.notes);
  options.warn?.(unusable);

  const shuffled = keyed.toSorted((a, b) => (a.lot < b.lot ? -1 : 1)).map(({ row }) => row);
  const drawn = new Set(options.sample?.flatMap((request) => draw(shuffled, request)) ?? shuffled);
  return { ...input, rows: keyed.map(({ row }) => row).filter((row) => drawn.has(row)), unusable };
}

/** The first rows of a shuffle, so that a larger sample contains a smaller one and reuses its cached work. */
function draw(shuffled: Standard[], request: string): Standard[] {
  const cut = request.lastIndexOf('=');
  const set = cut < 0 ? undefined : request.slice(0, cut);
  const count = wholeNumber('--sample', request.slice(cut + 1));
  const pool = shuffled.filter((row) => set === undefined || row.set === set);
  if (count === 0) throw new InputError(`--sample: expected at least one row, got "${request}"`);
  if (pool.length === 0) throw new InputError(`--sample: no row has "${set}" in a column "set"`);
  return pool.slice(0, count);
}

export function wholeNumber(flag: string, text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InputError(`${flag}: expected a whole number, got "${text}"`);
}

function flatSmiles({ stereocentres, stereobonds, coordinates, isotopes, ...graph }: Molecule): string {
  return toSmiles(graph);
}
