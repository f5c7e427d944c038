import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NodeFailure, type Context, type Program } from '@ccsflow/core';

// Older releases lack calls that the driver makes.
const askVersion = `
import numpy, rdkit.Chem
rdkit.Chem.Conformer.SetPositions
print("RDKit", rdkit.__version__)`;

export const rdkit: Program = {
  name: 'rdkit',
  executable: 'python3',
  conda: ['rdkit=2026.09.1', 'python=3.13'],
  async version(probe) {
    const version = /^RDKit (\S+)/m.exec(await probe(['-c', askVersion]))?.[1];
    if (version === undefined) throw new Error('this Python has no RDKit');
    return version;
  },
};

const driver = fileURLToPath(new URL('../python/driver.py', import.meta.url));

/** Starts Python once for one of the jobs that python/driver.py lists. */
export async function askRdkit<Reply extends object>(context: Context, job: string, request: object): Promise<Reply> {
  await context.exec(rdkit, ['-B', driver, job], { stdin: JSON.stringify(request) });
  const reply = JSON.parse(await readFile(join(context.scratch, 'reply.json'), 'utf8')) as Reply | { failure: string };
  if ('failure' in reply) throw new NodeFailure(reply.failure);
  return reply;
}
