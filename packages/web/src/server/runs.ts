import { hostname } from 'node:os';
import { commandLineOf, formatLog, InputError, Store, taskName, type RecordedRun } from '@ccsflow/core';
import { comparisonColumns, locationColumns } from '@ccsflow/identify';
import { latestRepeat } from '@ccsflow/report/run/incomplete.ts';
import { readPredictions } from '@ccsflow/report/run/predictions.ts';
import type { RunOutline, TaskLog } from '../protocol/run.ts';

const mostLogs = 20;

/** `runs` are all that the cache has, the newest first. */
export function outlineOf(run: RecordedRun, runs: RecordedRun[]): RunOutline {
  const { id, state, workflow, started, ended, error } = run;
  const isUnfinished = state === 'interrupted' || state === 'killed' || state === 'failed';
  const resumedAs = isUnfinished ? latestRepeat(run, runs)?.id : undefined;
  const command = commandLineOf(run);
  return {
    id,
    state,
    workflow: workflow.name,
    started,
    ended,
    command,
    error,
    resumedAs,
    canStop: state === 'running' && run.host === hostname(),
    canResume: command !== undefined && isUnfinished && resumedAs === undefined,
  };
}

/** As Ctrl-C in its terminal would. */
export function interrupt(run: RecordedRun): void {
  if (run.state !== 'running') return;
  if (run.host !== hostname()) throw new InputError(`Run ${run.id} is on ${run.host}, and must be stopped there.`);
  process.kill(run.pid, 'SIGINT');
}

/** The table that the command wrote, or would write now. */
export function tableOf(run: RecordedRun): object {
  for (const [name, columns] of Object.entries({ comparison: comparisonColumns, location: locationColumns })) {
    const document = run.readDocument(name) as { rows: unknown[] } | undefined;
    if (document) return { columns, rows: document.rows };
  }
  const { columns = [], own = {}, rows = [] } = readPredictions(run) ?? {};
  return { columns, own, rows: rows.map(({ cells }) => cells) };
}

export function logsOfFailures(run: RecordedRun, cacheFolder: string): TaskLog[] {
  const store = new Store(cacheFolder, run);
  const failed = run.readTasks(({ outcome }) => outcome === 'failed').slice(0, mostLogs);
  return failed.map((task) => ({
    task: taskName(task),
    error: task.error ?? '',
    log: formatLog(task.attempts.flatMap(({ entry }) => store.read(entry)?.log ?? [])),
  }));
}
