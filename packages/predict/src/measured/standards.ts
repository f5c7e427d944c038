import { createHash } from 'node:crypto';
import { InputError } from '@ccsflow/base';
import { findGas } from '@ccsflow/chem';
import { readIons } from '@ccsflow/compounds/files';
import { standardsOf, type Standard, type Standards } from '@ccsflow/compounds/measured';
import { checkMeasuredScale } from '../prediction/measured-scale.ts';
import { openProtocol, type Protocol, type ProtocolOptions } from '../prediction/protocol.ts';

export type StandardsOptions = { ccsColumn?: string; sample?: string[]; seed?: number };

export type ReadStandardsOptions = StandardsOptions &
  Parameters<typeof readIons>[1] & {
    /** Hears of the table's notes and unusable rows before anything is computed, when the user can still mend it. */
    warn?(lines: string[]): void;
  };

/** Reads the standards, and opens the workflow in their gas. */
export async function openStandards(
  table: string,
  options: ReadStandardsOptions & ProtocolOptions,
): Promise<{ standards: Standards; protocol: Protocol }> {
  const asked = await openProtocol(options);
  const isGasChosen = 'gas' in asked.inputs || 'parameters' in asked.inputs;
  const gas = isGasChosen ? findGas(asked.gas) : undefined;
  const all = standardsOf(table, await readIons([table], options), { ccsColumn: options.ccsColumn, gas });
  options.warn?.(all.notes);
  options.warn?.(all.unusable);
  const isOtherGas = all.gas !== (findGas(asked.gas) ?? 'N2');
  const protocol = isOtherGas ? await openProtocol({ ...options, gas: all.gas, warn: undefined }) : asked;
  await checkMeasuredScale(table, all.rows, protocol);
  return { standards: { ...all, rows: sampleOf(all.rows, options) }, protocol };
}

function sampleOf(rows: Standard[], { sample, seed = 1 }: StandardsOptions): Standard[] {
  if (!sample) return rows;
  const lots = new Map(rows.map((row) => [row, createHash('sha256').update(`${seed}:${row.index}`).digest('hex')]));
  const shuffled = rows.toSorted((a, b) => (lots.get(a)! < lots.get(b)! ? -1 : 1));
  const drawn = new Set(sample.flatMap((request) => draw(shuffled, request)));
  return rows.filter((row) => drawn.has(row));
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
