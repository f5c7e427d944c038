// An executor that starts each task through a command of your cluster's, such as `qrsh` or `bsub -K`.
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Type, withDefault } from 'ccsflow';

export default {
  settings: Type.Object({ submit: Type.Array(Type.String()), jobs: withDefault(Type.Integer(), 10) }),
  outlivesDriver: false,
  open:
    ({ submit, jobs }) =>
    ({ cacheFolder, taskCommand }) => ({
      capacity: jobs,
      limits: { cores: 32, memory: 64_000 },
      async run(task, { signal, started }) {
        // The cache is one folder that the compute nodes are sure to see.
        await mkdir(cacheFolder, { recursive: true });
        const folder = await mkdtemp(join(cacheFolder, 'job-'));
        const [taskFile, outcomeFile] = [join(folder, 'task.json'), join(folder, 'outcome.json')];
        const [program, ...args] = [...submit, ...taskCommand, taskFile, outcomeFile];
        try {
          await writeFile(taskFile, JSON.stringify(task));
          started();
          await promisify(execFile)(program, args, { signal });
          return JSON.parse(await readFile(outcomeFile, 'utf8'));
        } catch (error) {
          signal.throwIfAborted();
          return { error: error.message, cause: 'killed', seconds: 0 };
        } finally {
          await rm(folder, { recursive: true, force: true });
        }
      },
      async close() {},
    }),
};
