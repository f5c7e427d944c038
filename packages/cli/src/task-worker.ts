// What an executor of a user's own runs: the task in one JSON file, with its outcome left in another.
import { readFileSync } from 'node:fs';
import { createLocalExecutor, writeByRename, type Task } from '@ccsflow/core';
import { builtInPlugins } from '@ccsflow/host/plugins';
import { runAsWorker } from './engine/worker.ts';

const [cacheFolder = '', taskFile = '', outcomeFile = ''] = process.argv.slice(2);
await runAsWorker(async (signal) => {
  const task = JSON.parse(readFileSync(taskFile, 'utf8')) as Task;
  const executor = createLocalExecutor({ cacheFolder, plugins: builtInPlugins });
  const outcome = await executor.run(task, { signal, started() {} }).finally(executor.close);
  writeByRename(outcomeFile, JSON.stringify(outcome));
});
