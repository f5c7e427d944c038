import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import type { Provenance } from '@ccsflow/model/parts';
import type { TableRow } from './tables.ts';

/** The searches take hours, so their results are kept. The file holds no measured value, and names no compound. */
const STORED = new URL('computed.json', import.meta.url);

/** In Å², before any correction. */
export type Computed = [ccs: number, spread: number, samplingError: number];

export interface ComputedIons {
  provenance: Provenance;
  /** By `keyOf`. Null where the workflow failed. */
  ions: Record<string, Computed | null>;
}

export type NamedIon = Pick<TableRow, 'input' | 'adduct' | 'gas'>;

export function keyOf({ input, adduct, gas }: NamedIon): string {
  return createHash('sha256').update(`${input} ${adduct} ${gas}`).digest('base64url').slice(0, 10);
}

export async function readComputed(): Promise<ComputedIons> {
  return JSON.parse(await readFile(STORED, 'utf8')) as ComputedIons;
}

export async function writeComputed({ provenance, ions }: ComputedIons): Promise<void> {
  const sorted = Object.fromEntries(Object.entries(ions).sort(([a], [b]) => (a < b ? -1 : 1)));
  const text = JSON.stringify({ format: 'ccsflow-computed', version: 1, provenance, ions: sorted });
  // A line for each ion keeps a change readable.
  await writeFile(STORED, `${text.replaceAll(/(?<=\]|null),"/g, ',\n"')}\n`);
}

/** The rows for whose ion the workflow was run, under any of its names. */
export function computedRows({ ions }: ComputedIons, rows: readonly TableRow[]): Map<TableRow, Computed | null> {
  const ionOf = (row: TableRow) => `${row.ion?.smiles ?? row.input} ${row.adduct} ${row.gas}`;
  const byIon = new Map(
    rows.flatMap((row) => (keyOf(row) in ions ? [[ionOf(row), ions[keyOf(row)] ?? null] as const] : [])),
  );
  return new Map(rows.flatMap((row) => (byIon.has(ionOf(row)) ? [[row, byIon.get(ionOf(row)) ?? null] as const] : [])));
}
