import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, shellQuote, unlessThrown } from '@ccsflow/base';
import { linesOf } from '../files/lines.ts';
import { driverIsAlive } from '../processes/liveness.ts';
import { recordFormat, type RecordedCall, type RecordedRun, type RunHeader, type TaskRecord } from './format.ts';
import { interimFile, itemsFile, readItems } from './output-items.ts';
import { readLosses, readResult } from './result-file.ts';
import { inItemOrder, type TaskCounts } from './results.ts';
import { parseLine, TaskLines } from './task-lines.ts';

export function documentFile(name: string): string {
  return join('documents', `${encodeURIComponent(name)}.json`);
}

/** The command that started a run, as a user would type it. Undefined for code that was piped into Node. */
export function commandLineOf({ invocation, script }: Pick<RunHeader, 'invocation' | 'script'>): string | undefined {
  const words = invocation ? ['ccsflow', ...invocation.args] : script && ['node', ...script.args];
  return words?.map(shellQuote).join(' ');
}

/** Newest first. */
export function runIds(cacheFolder: string): string[] {
  const folder = join(cacheFolder, 'runs');
  return existsSync(folder) ? readdirSync(folder).sort().reverse() : [];
}

/** Newest first, without those that are damaged or of another format. */
export function listRuns(cacheFolder: string): RecordedRun[] {
  return runIds(cacheFolder).flatMap((id) => readRun(cacheFolder, id) ?? []);
}

/** The run whose id starts or ends with `wanted`, or else the latest. */
export function openRun(cacheFolder: string, wanted?: string): RecordedRun {
  const ids = runIds(cacheFolder).filter((id) => wanted === undefined || id.startsWith(wanted) || id.endsWith(wanted));
  if (wanted !== undefined && ids.length > 1)
    throw new InputError(`"${wanted}" matches ${ids.length} runs, such as ${ids[0]} and ${ids[1]}.`);
  for (const id of ids) {
    const run = readRun(cacheFolder, id);
    if (run) return run;
  }
  if (wanted === undefined)
    throw new InputError(`There are no runs in ${cacheFolder}. If they are elsewhere, give --cache.`);
  if (ids[0]) throw new InputError(`The record of run ${ids[0]} is damaged, or was written by a newer ccsflow.`);
  throw new InputError(`There is no run "${wanted}" in ${cacheFolder}. "ccsflow status --all" lists them.`);
}

export function readRun(cacheFolder: string, id: string): RecordedRun | undefined {
  const folder = join(cacheFolder, 'runs', id);
  // A file may be absent or damaged.
  const read = (name: string): unknown =>
    unlessThrown(() => JSON.parse(readFileSync(join(folder, name), 'utf8')) as unknown);
  const itemsIn = (name: string) => unlessThrown(() => Object.fromEntries(readItems(join(folder, name))));
  const header = read('run.json') as RunHeader | undefined;
  if (header?.format !== recordFormat) return undefined;
  const lastBeat = statSync(join(folder, 'run.json'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const killed = header.state === 'running' && !driverIsAlive(header, lastBeat);
  const state = killed ? 'killed' : header.state;
  return {
    ...header,
    state,
    readInputs: () => (read('inputs.json') ?? {}) as Record<string, unknown>,
    readResult: () => unlessThrown(() => readResult(folder)),
    readLosses: () => unlessThrown(() => readLosses(folder)),
    readStreamed: () => ({ ...itemsIn(interimFile), ...itemsIn(itemsFile) }),
    readDocument: (name) => read(documentFile(name)),
    readUnfinished: () => (read('running.json') ?? {}) as ReturnType<RecordedRun['readUnfinished']>,
    readCalls() {
      const file = join(folder, 'calls.jsonl');
      return existsSync(file)
        ? [...linesOf(file)].flatMap(({ text }) => (parseLine(text) as RecordedCall | undefined) ?? [])
        : [];
    },
    readTasks(isWanted = () => true) {
      const tasks = [];
      for (const task of taskLinesOf(cacheFolder, id).read(state === 'running')) if (isWanted(task)) tasks.push(task);
      return tasks.sort((a, b) => a.started - b.started || inItemOrder(a, b));
    },
  };
}

export function taskLinesOf(cacheFolder: string, id: string): TaskLines {
  return new TaskLines(join(cacheFolder, 'runs', id, 'tasks.jsonl'));
}

export type NodeSummary = TaskCounts & { running: number; interrupted: number; seconds: number };

/** Counts and summed seconds, by node. */
export function summariseTasks(tasks: Iterable<TaskRecord>): Map<string, NodeSummary> {
  const summaries = new Map<string, NodeSummary>();
  for (const { node, outcome, seconds } of tasks) {
    const summary = summaries.get(node) ?? {
      ran: 0,
      cached: 0,
      failed: 0,
      skipped: 0,
      running: 0,
      interrupted: 0,
      seconds: 0,
    };
    summary[outcome]++;
    summary.seconds += seconds;
    summaries.set(node, summary);
  }
  return summaries;
}
