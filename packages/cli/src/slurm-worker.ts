// What a Slurm job runs. It is here because only this package knows all the plugins.
import { work } from '@ccsflow/executor-slurm';
import { builtInPlugins } from '@ccsflow/host/plugins';
import { runAsWorker } from './engine/worker.ts';

const [spool = '', job = ''] = process.argv.slice(2);
await runAsWorker((signal) => work(spool, job, builtInPlugins, signal));
