import { join } from 'node:path';
import { findTasks, InputError, openRun, shellQuote, taskName } from '@ccsflow/core';
import { reproduceTask } from '@ccsflow/core/engine';
import { readConfig } from '@ccsflow/host/executors';
import { builtInPlugins } from '@ccsflow/host/plugins';
import { defineCommand, positiveNumber, printJson } from '../command.ts';
import { cacheFolder, withCacheOption } from '../engine/options.ts';
import { announcer, tell } from '../output/tell.ts';

export const command = withCacheOption(
  defineCommand('reproduce', [`reproduce 'relax[ion=0,site=1]' --out-dir debug`])
    .description("Lays out a task's input files, and a script that runs its command without ccsflow.")
    .argument('<task>', "a node's id, with positions if it has several tasks, as in relax[ion=0]")
    .requiredOption('--out-dir <dir>', 'a new or empty folder')
    .option('--run <id>', "a run's id, or the start or end of it (default: the latest)")
    .option(
      '--command <n>',
      "which of the task's commands; those before it are run (default: 1)",
      positiveNumber('--command', { integer: true }),
    ),
).action(async (wanted, flags) => {
  const cache = await cacheFolder(flags);
  const run = openRun(cache, flags.run);
  const found = findTasks(run, wanted);
  const task = found.length === 1 ? found[0] : found.find((each) => taskName(each) === wanted);
  if (!task) {
    const examples = found.slice(0, 3).map((each) => shellQuote(taskName(each)));
    throw new InputError(`"${wanted}" matches ${found.length} tasks. Name one, such as ${examples.join(' or ')}.`);
  }
  const name = taskName(task);
  const reproduction = await reproduceTask(run, task, {
    cacheFolder: cache,
    plugins: builtInPlugins,
    config: await readConfig(),
    folder: flags.outDir,
    command: flags.command ?? 1,
    announce: announcer(flags),
  });
  const { script, files, isAsRecorded } = reproduction;
  if (!isAsRecorded)
    tell([`The node, a program or an input has changed since the run. This is ${name} as it would run now.`]);
  if (flags.json) return printJson({ run: run.id, task: name, ...reproduction });
  const advice =
    script === undefined ? 'It runs no command.' : `Run it with: sh ${shellQuote(join(flags.outDir, script))}`;
  process.stdout.write(`${name} is laid out in ${flags.outDir}: ${files.join(', ')}\n${advice}\n`);
});
