// A Slurm job's body for bench/cluster.ts. It computes the first few ions, and gives their reports for all the others.
import { mkdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { performChain } from '../../packages/core/src/engine.ts';
import { appendEvent } from '../../packages/executor-slurm/src/spool/events.ts';
import { Spool } from '../../packages/executor-slurm/src/spool/spool.ts';
import { builtInPlugins } from '../../packages/host/src/plugins.ts';
import { drugs } from './drugs.ts';

const [folder = '', job = ''] = process.argv.slice(2);
const spool = new Spool(folder);
const reports: string[] = [];

await mkdir(spool.path(job));
while (!spool.isClosed) {
  for (const name of await spool.bundles()) {
    for (const { id, task } of (await spool.claim(job, name))!) {
      appendEvent(spool, job, { started: id });
      if (reports.length < drugs.length)
        reports.push(
          JSON.stringify(await performChain(task, { plugins: builtInPlugins, cacheFolder: spool.cacheFolder })),
        );
      const position = task.inputs.position as number;
      const report = reports[position % reports.length]!.replace(/(?<="ion":|"position":\[)\d+/g, String(position));
      appendEvent(spool, job, { finished: id, report: JSON.parse(report) });
    }
    await spool.remove(`${job}/${name}`);
  }
  await sleep(100);
}
