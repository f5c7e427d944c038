import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../checkout.js';
import { digestOf } from './code.ts';
import { builtInNodes } from './definitions.ts';

/** Each built-in node's version, and the digest of the code that has that version. */
export type Digests = Record<string, { version: number; code: string }>;

const file = join(root, 'test/release/node-digests.json');

export function recordedDigests(): Digests {
  return JSON.parse(readFileSync(file, 'utf8')) as Digests;
}

export function recordDigests(digests: Digests): void {
  writeFileSync(file, `${JSON.stringify(digests, null, 2)}\n`);
}

export async function currentDigests(): Promise<Digests> {
  const digests: Digests = {};
  for (const { uses, version, definedBy } of await builtInNodes()) {
    digests[uses] = { version, code: await digestOf(definedBy) };
  }
  return digests;
}

/** The nodes whose cached results would be taken for those of code that has changed. */
export function changedUnderOneVersion(recorded: Digests, current: Digests): string[] {
  return Object.entries(current)
    .filter(([uses, { version, code }]) => recorded[uses]?.version === version && recorded[uses].code !== code)
    .map(([uses]) => uses);
}
