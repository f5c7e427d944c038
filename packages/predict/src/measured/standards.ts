import { createHash } from 'node:crypto';
import { findGas, parseAdduct, toSmiles, type Gas, type Molecule } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import { chooseColumn, parseNumbers, type Reading } from '@ccsflow/tables';
import { ccsColumnSpec, crossSectionOf, unitOfHeader, type MobilityUnit } from '../mobility-columns.ts';
import { readIons, type IonRow, type IonRows } from '../prediction/ions.ts';
import { counted } from '../wording.ts';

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

/** Stands in for the ion of a row that has none, which is a miss whatever was measured. */
const ANY_ION = { mz: 1000, charge: 1 };

/** Rows that a column `gas` puts in another gas than `gas` are left out. */
export async function readStandards(table: string, options: ReadStandardsOptions, gas: Gas = 'N2'): Promise<Standards> {
  const input = await readIons([table], options);
  const { columns } = input;
  const spec = {
    ...ccsColumnSpec,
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
  const otherGases: string[] = [];
  const keyed = input.rows.flatMap((row, index) => {
    const stated = cell(row, /^(?:(?:drift|buffer)[ _]?)?gas$/i);
    if (stated && findGas(stated) !== gas) {
      otherGases.push(stated);
      return [];
    }
    const measured = inSquareAngstroms(readings[index]!, unitOfHeader(header), row, gas);
    if (typeof measured !== 'number') {
      unusable.push(`${row.place}: left out, because ${measured.problem}`);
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
  const gasNotes = otherGases.length > 0 ? [otherGasNote(otherGases, gas)] : [];
  if (keyed.length === 0) {
    throw new InputError(`${table} has no usable measured value. ${[...gasNotes, ...unusable][0] ?? ''}`.trim());
  }

  const notes = [...input.notes, ...gasNotes];
  options.warn?.(notes);
  options.warn?.(unusable);

  const shuffled = keyed.toSorted((a, b) => (a.lot < b.lot ? -1 : 1)).map(({ row }) => row);
  const drawn = new Set(options.sample?.flatMap((request) => draw(shuffled, request)) ?? shuffled);
  return { ...input, notes, rows: keyed.map(({ row }) => row).filter((row) => drawn.has(row)), unusable };
}

function inSquareAngstroms(reading: Reading, unit: MobilityUnit, { ion, mz }: IonRow, gas: Gas): Reading {
  if (typeof reading !== 'number') return reading;
  return crossSectionOf(reading, unit, ion && mz ? { mz, charge: parseAdduct(ion.adduct).charge } : ANY_ION, gas);
}

function otherGasNote(stated: string[], gas: Gas): string {
  const names = [...new Set(stated)].join(', ');
  return `Left out ${counted(stated.length, 'row')} measured in ${names}, because the gas is ${gas}. --gas sets it.`;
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
