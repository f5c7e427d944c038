import type { Index } from './results.ts';

interface TaskPlace {
  /** The node's id; inside a workflow used as a node, `outer/inner`. */
  node: string;
  index: Index;
}

/** All that a progress display may know. A task is queued, perhaps started, and then ended. */
export type RunEvent =
  | { type: 'run-started'; run: string; workflow: string; nodes: { id: string; uses: string }[] }
  | { type: 'notice'; message: string }
  | { type: 'axis-opened'; axis: string; index: Index; size: number }
  | ({ type: 'task-queued' } & TaskPlace)
  | ({ type: 'task-started'; attempt: number } & TaskPlace)
  | ({ type: 'task-ended'; outcome: 'ran' | 'cached' | 'skipped'; seconds: number } & TaskPlace)
  | ({ type: 'task-ended'; outcome: 'failed'; seconds: number; error: string; remembered?: true } & TaskPlace)
  | { type: 'output'; name: string; index: Index }
  | { type: 'run-ended' };
