import { createHash } from 'node:crypto';
import { counted } from '@ccsflow/base';
import { findGas, parseAdduct, toSmiles, type Molecule } from '@ccsflow/chem';
import type { IonRow, IonRows } from '@ccsflow/compounds';
import { readIons } from '@ccsflow/compounds/files';
import { InputError } from '@ccsflow/core';
import { findColumn, usualColumns } from '@ccsflow/tables';
import { crossSections, measuredColumn, measuredSpec, otherGases, statedGases, USUAL_GAS } from '../measurements.ts';
import { openProtocol, type Protocol, type ProtocolOptions } from '../prediction/protocol.ts';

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
  gas: string;
  /** Why the other rows were left out. */
  unusable: string[];
}

/** Stands in for the ion of a row that has none, which is a miss whatever was measured. */
const ANY_ION = { mz: 1000 };

/** Reads the standards, and opens the workflow in their gas. */
export async function openStandards(
  table: string,
  options: ReadStandardsOptions & ProtocolOptions,
): Promise<{ standards: Standards; protocol: Protocol }> {
  const asked = await openProtocol(options);
  const isGasChosen = 'gas' in asked.inputs || 'parameters' in asked.inputs;
  const usual = findGas(asked.gas) ?? USUAL_GAS;
  const standards = standardsOf(table, await readIons([table], options), options, { usual, isGasChosen });
  options.warn?.(standards.notes);
  options.warn?.(standards.unusable);
  const protocol =
    standards.gas === usual ? asked : await openProtocol({ ...options, gas: standards.gas, warn: undefined });
  return { standards, protocol };
}

/** The rows that have a value in one gas: the table's only one, unless the usual one was chosen or it has several. */
function standardsOf(
  table: string,
  input: IonRows,
  options: StandardsOptions,
  { usual, isGasChosen }: { usual: string; isGasChosen: boolean },
): Standards {
  const { columns } = input;
  const rows = input.rows.map(({ others }) => ({ cells: columns.map((column) => others.get(column) ?? '') }));
  const cells = { source: table, columns, rows };
  const spec = { ...measuredSpec, label: 'measured values', chosen: options.ccsColumn || undefined };
  const stated = statedGases(cells, spec);
  const gas = (stated.length === 1 && !isGasChosen && findGas(stated[0]!)) || usual;
  const valueAt = crossSections(cells, measuredColumn(cells, spec, gas), gas);
  const twice = input.rows.find(({ place }, index) => place === input.rows[index + 1]?.place);
  if (twice)
    throw new InputError(`${twice.place}: a measured value needs exactly one adduct, in a column or by --adduct`);

  const strayGases = otherGases(cells, gas);
  const cell = (row: IonRow, pattern: RegExp) => row.others.get(columns.find((name) => pattern.test(name)) ?? '') ?? '';
  const [inchikeyAt = -1] = findColumn(columns, usualColumns.inchikey);
  const unusable: string[] = [];
  const keyed = input.rows.flatMap((row, index) => {
    if (strayGases[index]) return [];
    const measured = valueAt(index, row.ion ? { mz: row.mz!, charge: parseAdduct(row.adduct).charge } : ANY_ION);
    if (typeof measured !== 'number') {
      unusable.push(`${row.place}: left out, because ${measured.problem}`);
      return [];
    }
    const sources = cell(row, /^sources?$/i)
      .split(/\s*[;,]\s*|(?<=\d)\s+/)
      .filter(Boolean);
    const skeleton =
      rows[index]!.cells[inchikeyAt]?.slice(0, 14) || (row.ion ? flatSmiles(row.ion.molecule) : row.smiles);
    const lot = createHash('sha256')
      .update(`${options.seed ?? 1}:${index}`)
      .digest('hex');
    return [{ lot, row: { ...row, measured, set: cell(row, /^set$/i), sources, skeleton } }];
  });
  const gasNotes = notesOnGases(
    strayGases.filter((stray) => stray !== undefined),
    gas,
    usual,
  );
  if (keyed.length === 0) {
    throw new InputError(`${table} has no usable measured value. ${[...unusable, ...gasNotes][0] ?? ''}`.trim());
  }

  const notes = [...input.notes, ...gasNotes];
  const shuffled = keyed.toSorted((a, b) => (a.lot < b.lot ? -1 : 1)).map(({ row }) => row);
  const drawn = new Set(options.sample?.flatMap((request) => draw(shuffled, request)) ?? shuffled);
  return { ...input, gas, notes, rows: keyed.map(({ row }) => row).filter((row) => drawn.has(row)), unusable };
}

function notesOnGases(strays: string[], gas: string, usual: string): string[] {
  const leftOut = `Left out ${counted(strays.length, 'row')} measured in ${[...new Set(strays)].join(', ')}`;
  return [
    gas !== usual && `The values were measured in ${gas}, so that is the gas.`,
    strays.length > 0 && `${leftOut}, because the gas is ${gas}. --gas sets it.`,
  ].filter((note) => note !== false);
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
