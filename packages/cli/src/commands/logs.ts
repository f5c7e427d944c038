import { formatLog, openRun, Store, taskName, type RecordedRun, type TaskRecord } from '@ccsflow/core';
import { defineCommand, printJson } from '../command.ts';
import { findTasks } from '../engine/find-tasks.ts';
import { cacheFolder, withCacheOption } from '../engine/options.ts';

const mostShown = 20;

export const command = withCacheOption(
  defineCommand('logs', ['logs', 'logs relax', `logs 'relax[ion=0,site=1]' --run 3fa`])
    .description(
      'Shows the commands, output and raw files of tasks. With no task named: those that failed, or else all.',
    )
    .argument('[task]', "a node's id, perhaps with positions, as in relax[ion=0]")
    .option('--run <id>', "a run's id, or the start or end of it (default: the latest)")
    .option('--all', `show more than the first ${mostShown} tasks`),
).action(async (given, flags) => {
  const cache = await cacheFolder(flags);
  // The other commands take a run in this place.
  const isRun = given !== undefined && flags.run === undefined && /^\d{8}-\d/.test(given);
  const run = openRun(cache, isRun ? given : flags.run);
  const tasks = isRun || given === undefined ? failedOrAll(run) : findTasks(run, given);
  const store = new Store(cache);
  const logs = tasks.slice(0, flags.all || flags.json ? undefined : mostShown).map((task) => withLogs(task, store));
  if (flags.json) return printJson({ run: run.id, tasks: logs });
  process.stdout.write(logs.map(describe).join('\n'));
  if (logs.length < tasks.length)
    process.stderr.write(`${tasks.length - logs.length} more tasks match. Name one, or give --all.\n`);
});

function failedOrAll(run: RecordedRun): TaskRecord[] {
  const tasks = run.readTasks().filter(({ outcome }) => outcome !== 'skipped');
  const failed = tasks.filter(({ outcome, attempts }) => outcome === 'failed' || attempts.some(({ error }) => error));
  return failed.length > 0 ? failed : tasks;
}

function withLogs({ attempts, ...task }: TaskRecord, store: Store) {
  return {
    ...task,
    attempts: attempts.map((attempt) => {
      const entry = store.read(attempt.entry);
      return { ...attempt, inputs: entry?.ingredients.inputs, log: entry?.log, files: entry?.kept };
    }),
  };
}

function describe(task: ReturnType<typeof withLogs>): string {
  const attempts = task.attempts.flatMap(({ key, entry, seconds, cached, error, inputs = {}, log, files = [] }, at) => [
    `${task.attempts.length > 1 ? `Attempt ${at + 1}, key` : 'Key'} ${key.slice(0, 16)}, ${seconds} s${cached ? ', from the cache' : ''}`,
    ...Object.entries(inputs).map(([port, value]) => `  ${port}: ${value.replace(/(sha256:\w{12})\w+/g, '$1')}`),
    log ? formatLog(log) : entry && 'Its log is no longer in the cache.',
    error && `Error: ${error}`,
    ...files.map((file) => `File: ${file}`),
  ]);
  const note =
    task.outcome === 'running' ? 'Its log is stored when it ends.' : attempts.length === 0 && `Error: ${task.error}`;
  return `${[`== ${taskName(task)}: ${task.outcome}`, ...attempts, note].filter(Boolean).join('\n')}\n`;
}
