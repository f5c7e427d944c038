// What a Slurm job runs. It is here because only this package knows all the plugins.
import { work } from '@ccsflow/executor-slurm';
import { builtInPlugins } from '@ccsflow/host/plugins';

const [spool = '', job = ''] = process.argv.slice(2);
const stop = new AbortController();
for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop.abort());

try {
  await work(spool, job, builtInPlugins, stop.signal);
} catch (error) {
  if (!stop.signal.aborted) process.stderr.write(`${(error as Error).message}\n`);
  process.exitCode = 1;
}
// A plugin may have left a timer or a socket, which would hold the allocation until its time limit.
process.exit();
