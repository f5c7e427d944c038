import { createHash } from 'node:crypto';
import { open, readFile, writeFile } from 'node:fs/promises';
import { parseAdduct, type Molecule } from '@ccsflow/chem';
import { provenanceDifference, provenanceOf, type Provenance } from '@ccsflow/model/parts';
import type { TableRow } from './tables.ts';

/** The searches take hours, so their results are kept. The file names no compound and holds no measured value. */
const STORED = new URL('computed.json', import.meta.url);

/** In Å², before any correction. */
export type Computed = [ccs: number, spread: number, samplingError: number];

export interface ComputedIons {
  provenance: Provenance;
  /** By `keyOf`. Null where the workflow failed. */
  ions: Record<string, Computed | null>;
}

type Named = Pick<TableRow, 'input' | 'adduct' | 'gas'>;

/** A line of the file that training/compute-ensembles.ts writes. */
type Line = Named & ({ error: string } | { ccs: number; spread: number; samplingError: number; members: Molecule[] });

function keyOf({ input, adduct, gas }: Named): string {
  return createHash('sha256').update(`${input} ${adduct} ${gas}`).digest('base64url').slice(0, 10);
}

export async function readComputed(): Promise<ComputedIons> {
  return JSON.parse(await readFile(STORED, 'utf8')) as ComputedIons;
}

/** Replaces the stored results with those of this file. */
export async function storeComputed(path: string): Promise<void> {
  const ions: ComputedIons['ions'] = {};
  let provenance: Provenance | undefined;
  for await (const text of (await open(path)).readLines()) {
    const line = JSON.parse(text) as Line;
    const key = keyOf({ ...line, adduct: parseAdduct(line.adduct).name });
    ions[key] = null;
    if ('error' in line) continue;
    const own = provenanceOf(line.members);
    const difference = provenanceDifference(own, (provenance ??= own));
    if (difference)
      throw new Error(`${path}: the ensembles were not all made alike. For ${line.input}, ${difference}.`);
    ions[key] = [line.ccs, line.spread, line.samplingError].map((area) => Number(area.toFixed(2))) as Computed;
  }
  const heading = JSON.stringify({ format: 'ccsflow-computed', version: 1, provenance });
  const lines = Object.keys(ions)
    .sort()
    .map((key) => `"${key}":${JSON.stringify(ions[key])}`);
  await writeFile(STORED, `${heading.slice(0, -1)},"ions":{\n${lines.join(',\n')}\n}}\n`);
}

/** The rows for whose ion the workflow was run, under any of its names. */
export function computedRows({ ions }: ComputedIons, rows: readonly TableRow[]): Map<TableRow, Computed | null> {
  const ionOf = (row: TableRow) => `${row.ion?.smiles ?? row.input} ${row.adduct} ${row.gas}`;
  const byIon = new Map(
    rows.flatMap((row) => (keyOf(row) in ions ? [[ionOf(row), ions[keyOf(row)] ?? null] as const] : [])),
  );
  return new Map(rows.flatMap((row) => (byIon.has(ionOf(row)) ? [[row, byIon.get(ionOf(row)) ?? null] as const] : [])));
}
