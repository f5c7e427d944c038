// What a local run on many cores starts for each: it answers each line, a chain's task, with a line for its outcome.
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { closeIdleProcesses, type Task } from '@ccsflow/core';
import { performChain } from '@ccsflow/core/engine';
import { builtInPlugins } from '@ccsflow/host/plugins';
import { runAsWorker } from './engine/worker.ts';

const [cacheFolder = '', driverFolder = ''] = process.argv.slice(2);
const input = process.stdin as Socket;
const answer = process.stdout.write.bind(process.stdout);
// What a plugin prints is no answer.
process.stdout.write = process.stderr.write.bind(process.stderr);
process.chdir(driverFolder);

await runAsWorker(async (signal) => {
  for await (const line of createInterface({ input, signal })) {
    // Waiting for the next line must not hide a node whose promise never settles.
    input.unref();
    const outcome = await performChain(JSON.parse(line) as Task, { plugins: builtInPlugins, cacheFolder, signal });
    input.ref();
    answer(`${JSON.stringify(outcome)}\n`);
  }
  await closeIdleProcesses();
});
