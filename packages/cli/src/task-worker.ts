// What an executor of a user's own runs: the task in one JSON file, with its outcome left in another.
import { readFileSync } from 'node:fs';
import { createLocalExecutor, writeByRename, type Task } from '@ccsflow/core';
import { builtInPlugins } from '@ccsflow/host/plugins';

const [cacheFolder = '', taskFile = '', outcomeFile = ''] = process.argv.slice(2);
const stop = new AbortController();
for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop.abort());

try {
  const task = JSON.parse(readFileSync(taskFile, 'utf8')) as Task;
  const executor = createLocalExecutor({ cacheFolder, plugins: builtInPlugins });
  const outcome = await executor.run(task, { signal: stop.signal, started() {} }).finally(executor.close);
  writeByRename(outcomeFile, JSON.stringify(outcome));
} catch (error) {
  if (!stop.signal.aborted) process.stderr.write(`${(error as Error).message}\n`);
  process.exitCode = 1;
}
// A plugin may have left a timer or a socket.
process.exit();
