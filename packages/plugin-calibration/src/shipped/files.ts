import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Gas, ParameterTable } from '@ccsflow/backend-kit';
import type { FastModel } from './fast.ts';
import { parseModel } from './format.ts';
import type { InstantModel } from './instant.ts';

/** A file of fitted parameters. Nothing is parsed before it is needed. */
export interface ShippedFile<Content> {
  /** Its stem and a digest of its bytes, for the `calibration` column. */
  name: string;
  digest: number;
  read(): Content;
}

export const instantFile = shippedFile<InstantModel>('instant', parseModel);
export const fastFile = shippedFile<FastModel>('fast', parseModel);
export const potentialsFile = shippedFile<Partial<Record<Gas, ParameterTable>>>('potentials', JSON.parse);

/** A version for nodes that read the shipped files, so that a refit never meets stale results in a cache. */
export function versionWithShipped(codeVersion: number): number {
  return codeVersion * 1e6 + ((instantFile.digest + fastFile.digest + potentialsFile.digest) % 1e6);
}

function shippedFile<Content>(stem: string, parse: (text: string) => unknown): ShippedFile<Content> {
  const bytes = readFileSync(new URL(`../../data/${stem}.json`, import.meta.url));
  const hash = createHash('sha256').update(bytes).digest();
  let content: Content | undefined;
  return {
    name: `${stem}-${hash.toString('hex', 0, 3)}`,
    digest: hash.readUInt32BE(),
    read: () => (content ??= parse(bytes.toString()) as Content),
  };
}
