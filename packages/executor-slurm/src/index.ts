export { slurmExecutor } from './driver/executor.ts';
export { work } from './worker.ts';
