import { once } from 'node:events';
import { InputError } from '@ccsflow/core';
import { openHost } from '@ccsflow/host/host';
import { ccsflowVersion } from '@ccsflow/host/installation';
import { serve } from '@ccsflow/web/serve';
import { defineCommand } from '../command.ts';
import { withResourceOptions } from '../engine/options.ts';
import { tell } from '../output/tell.ts';

const base = defineCommand('serve', ['serve', 'serve --host 0.0.0.0 --executor slurm'])
  .description('Serves the application to a browser, on the real engine. It prints the address to open.')
  .option('--port <n>', '0 takes a free one', portNumber, 8722)
  .option('--host <name>', 'the address to listen on; 0.0.0.0 is every one of this machine', hostName, '127.0.0.1');

export const command = withResourceOptions(base).action(async (flags) => {
  const { host, port, cores, memory, executor } = flags;
  const engineFlags = { cores, memory: memory && Math.floor(memory), executor };
  // A fault in the configuration is for whoever starts the server, and not for its first user.
  const cache = (await openHost({ ...engineFlags, cache: flags.cache })).setting.cacheFolder;
  const { address, close } = await serve({ host, port, cacheFolder: cache, engineFlags, version: ccsflowVersion() });
  const stopped = Promise.race(['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => once(process, signal)));
  process.stdout.write(`${flags.json ? JSON.stringify({ address }) : address}\n`);
  tell([`Open that address in a browser. Whoever has it can see and start runs in ${cache}. Ctrl-C stops.`], flags);
  await stopped;
  await close();
});

function portNumber(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InputError(`--port: expected a whole number from 0 to 65535, got "${text}"`);
}

/** Node would take an empty one for every address. */
function hostName(text: string): string {
  if (text.trim() !== '') return text.trim();
  throw new InputError('--host: expected a name or an address, got nothing');
}
