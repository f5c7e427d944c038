import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NodeFailure, rdkitProgram, type Context } from '@ccsflow/backend-kit';

const driver = fileURLToPath(new URL('../python/driver.py', import.meta.url));

/** Starts Python once for one of the jobs that python/driver.py lists. */
export async function askRdkit<Reply extends object>(context: Context, job: string, request: object): Promise<Reply> {
  await context.exec(rdkitProgram, ['-B', driver, job], { stdin: JSON.stringify(request) });
  const reply = JSON.parse(await readFile(join(context.scratch, 'reply.json'), 'utf8')) as Reply | { failure: string };
  if ('failure' in reply) throw new NodeFailure(reply.failure);
  return reply;
}
