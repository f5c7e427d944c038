import { closeSync, fstatSync, openSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout as sleep } from 'node:timers/promises';
import { unlessThrown } from '@ccsflow/base';
import { readAt } from '../files/parts.ts';
import { formatLog } from '../processes/log.ts';
import type { RecordedRun, TaskRecord } from '../record/format.ts';
import { readRun, taskLinesOf } from '../record/runs.ts';
import { taskName } from '../record/task-lines.ts';
import { Store } from '../store/store.ts';
import { findTasks, isAt, namesNode, parsePlace } from './find-tasks.ts';

/** More of what a task has printed. Its last piece has `ended`. */
export interface LogPiece {
  task: TaskRecord;
  text: string;
  ended: boolean;
}

const pollMs = 250;

/** What the tasks print, as it comes, until they or the run have ended. With none named: all that are yet to end. */
export async function* followTasks(cacheFolder: string, first: RecordedRun, wanted?: string): AsyncGenerator<LogPiece> {
  const store = new Store(cacheFolder, first);
  const { isWanted, isOnlyOne } = selection(first, wanted);
  const readers = new Map<string, LiveLogReader>();
  const lines = taskLinesOf(cacheFolder, first.id);
  // With no task named, those that had ended before are passed over.
  if (wanted === undefined) lines.skipEnded();
  let hasOneEnded = false;
  for (let run: RecordedRun | undefined = first; run; run = readRun(cacheFolder, first.id)) {
    for (const task of lines.read(run.state === 'running')) {
      if (!isWanted(task)) continue;
      const name = taskName(task);
      const reader = readers.get(name) ?? new LiveLogReader();
      readers.set(name, reader);
      const attempt = task.attempts.at(-1);
      let text = attempt ? reader.read(store.liveLogOf(attempt.key)) : '';
      const isOver = task.outcome !== 'running';
      if (isOver) {
        if (!reader.close()) text += `${formatLog(store.read(attempt?.entry)?.log ?? [])}\n`.trimStart();
        readers.delete(name);
        hasOneEnded = true;
      }
      yield { task, text, ended: isOver };
    }
    if (run.state !== 'running' || (isOnlyOne && hasOneEnded)) break;
    await sleep(pollMs);
  }
  if (wanted !== undefined && !hasOneEnded) findTasks(readRun(cacheFolder, first.id) ?? first, wanted);
}

function selection(run: RecordedRun, wanted?: string): { isWanted(task: TaskRecord): boolean; isOnlyOne: boolean } {
  if (wanted === undefined)
    return { isWanted: ({ attempts }) => attempts.some(({ cached }) => !cached), isOnlyOne: false };
  const { name, index } = parsePlace(wanted);
  const nodes = run.graph.nodes.filter(({ id }) => namesNode(name, id));
  // A task that is yet to start is waited for, but not one that never can.
  if (!nodes.some(({ axes }) => Object.keys(index).every((axis) => axes.includes(axis)))) findTasks(run, wanted);
  return {
    isWanted: (task) => namesNode(name, task.node) && isAt(task, index),
    isOnlyOne: nodes.length === 1 && nodes[0]!.axes.every((axis) => axis in index),
  };
}

/** Keeps the file open, so that its end can be read after the task has removed it. */
class LiveLogReader {
  readonly #decoder = new StringDecoder();
  #open: { file: string; descriptor: number; offset: number } | undefined;

  /** What is new. The file changes when another attempt starts. */
  read(file: string): string {
    const rest = this.#readOpen();
    if (this.#open?.file === file) return rest;
    this.close();
    // There is none if the task has printed nothing yet, or has ended.
    this.#open = unlessThrown(() => ({ file, descriptor: openSync(file, 'r'), offset: 0 }));
    return rest + this.#readOpen();
  }

  /** Returns whether there was a file to follow. */
  close(): boolean {
    const open = this.#open;
    this.#open = undefined;
    if (open) closeSync(open.descriptor);
    return open !== undefined;
  }

  #readOpen(): string {
    const open = this.#open;
    if (!open) return '';
    try {
      // A file that has grown too large is begun again.
      if (fstatSync(open.descriptor).size < open.offset) open.offset = 0;
      const bytes = readAt(open.descriptor, open.offset);
      open.offset += bytes.length;
      return this.#decoder.write(bytes);
    } catch {
      // On NFS a file that another machine has removed cannot be read. The stored log then takes its place.
      this.close();
      return '';
    }
  }
}
