import { existsSync, readFileSync } from 'node:fs';
import {
  findTasks,
  followTasks,
  formatLog,
  openRun,
  Store,
  taskName,
  type RecordedRun,
  type TaskRecord,
} from '@ccsflow/core';
import { defineCommand, printJson } from '../command.ts';
import { cacheFolder, withCacheOption } from '../engine/options.ts';

const mostShown = 20;

export const command = withCacheOption(
  defineCommand('logs', ['logs', 'logs relax', `logs 'relax[ion=0,site=1]' --run 3fa`, 'logs --follow relax'])
    .description(
      'Shows the commands, output and raw files of tasks. With no task named: those that failed or were interrupted, or else all.',
    )
    .argument('[task]', "a node's id, perhaps with positions, as in relax[ion=0]")
    .option('--run <id>', "a run's id, or the start or end of it (default: the latest)")
    .option('-f, --follow', 'show what running tasks print as it comes, until they end')
    .option('--all', `show more than the first ${mostShown} tasks`),
).action(async (given, flags) => {
  const cache = await cacheFolder(flags);
  // The other commands take a run in this place.
  const isRun = given !== undefined && flags.run === undefined && /^\d{8}-\d/.test(given);
  const wanted = isRun ? undefined : given;
  let run = openRun(cache, isRun ? given : flags.run);
  if (flags.follow && run.state === 'running') {
    // JSON is one value, and so comes when all has ended.
    await follow(cache, run, wanted, (text) => flags.json || process.stdout.write(text));
    if (!flags.json) return;
    run = openRun(cache, run.id);
  }
  const tasks = wanted === undefined ? troubledOrAll(run) : findTasks(run, wanted);
  const store = new Store(cache, run);
  const logs = tasks.slice(0, flags.all || flags.json ? undefined : mostShown).map((task) => withLogs(task, store));
  if (flags.json) return printJson({ run: run.id, tasks: logs });
  process.stdout.write(logs.map(describe).join('\n'));
  if (logs.length < tasks.length)
    process.stderr.write(`${tasks.length - logs.length} more tasks match. Name one, or give --all.\n`);
});

/** As `tail -f` does, it names the task whenever the output turns to another. */
async function follow(
  cache: string,
  run: RecordedRun,
  wanted: string | undefined,
  write: (text: string) => void,
): Promise<void> {
  let current: string | undefined;
  let isLineOpen = false;
  const announce = (line: string): void => {
    write(`${isLineOpen ? '\n' : ''}== ${line}\n`);
    isLineOpen = false;
  };
  for await (const { task, text, ended } of followTasks(cache, run, wanted)) {
    const name = taskName(task);
    if (name !== current && (text !== '' || (current === undefined && !ended))) {
      announce(name);
      current = name;
    }
    write(text);
    if (text !== '') isLineOpen = !text.endsWith('\n');
    if (!ended) continue;
    announce(`${name}: ${outcomeOf(task)}${task.error === undefined ? '' : `: ${task.error}`}`);
    current = '';
  }
}

function outcomeOf({ outcome, remembered }: Pick<TaskRecord, 'outcome' | 'remembered'>): string {
  return remembered ? `${outcome} (remembered from an earlier run)` : outcome;
}

function troubledOrAll(run: RecordedRun): TaskRecord[] {
  const troubled = run.readTasks(
    ({ outcome, attempts }) => outcome === 'failed' || outcome === 'interrupted' || attempts.some(({ error }) => error),
  );
  return troubled.length > 0 ? troubled : run.readTasks(({ outcome }) => outcome !== 'skipped');
}

function withLogs({ attempts, ...task }: TaskRecord, store: Store) {
  const isUnfinished = task.outcome === 'running' || task.outcome === 'interrupted';
  const liveLog = isUnfinished ? store.liveLogOf(attempts.at(-1)!.key) : undefined;
  return {
    ...task,
    /** What a task that has not ended has printed so far. */
    output: liveLog !== undefined && existsSync(liveLog) ? readFileSync(liveLog, 'utf8').trimEnd() : undefined,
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
  const notes = [
    task.output,
    task.outcome === 'running' && '"ccsflow logs --follow" shows what it prints as it comes.',
    task.outcome === 'interrupted' && 'The run stopped before this task had ended.',
    attempts.length === 0 && `Error: ${task.error}`,
  ];
  return `${[`== ${taskName(task)}: ${outcomeOf(task)}`, ...attempts, ...notes].filter(Boolean).join('\n')}\n`;
}
