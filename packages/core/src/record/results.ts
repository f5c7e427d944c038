/** A position along each open axis. */
export type Index = Record<string, number>;

/** A task whose failure cost a group one member. */
export interface Dropped {
  node: string;
  index: Index;
  error: string;
  /** What the task worked on, in the caller's words, if it asked for that. */
  about?: string;
  /** Present if the machine or its set-up failed. That says nothing about the item, so no average goes on without it. */
  accident?: true;
  /** Present if the failure is an earlier run's, from the cache. */
  remembered?: true;
}

/** One item of an output that has open axes. `dropped` lists what any gather upstream of it left out. */
export type OutputItem<Value = unknown> = { index: Index; dropped?: Dropped[] } & (
  { value: Value } | { error: string }
);

export interface TaskCounts {
  ran: number;
  cached: number;
  failed: number;
  skipped: number;
}

export interface RunResult<Outputs = Record<string, unknown>> {
  run: string;
  /** A plain value for an output with no open axis, otherwise a list of `OutputItem`. */
  outputs: Outputs;
  tasks: TaskCounts;
  dropped: Dropped[];
  /** Failures that no gather absorbed. Any makes the exit status 1. */
  failures: Dropped[];
}

export function inItemOrder(a: Pick<Dropped, 'node' | 'index'>, b: typeof a): number {
  return inIndexOrder(a, b) || Number(a.node > b.node) - Number(a.node < b.node);
}

export function inIndexOrder(a: { index: Index }, b: typeof a): number {
  const [left, right] = [Object.values(a.index), Object.values(b.index)];
  const differs = left.findIndex((item, depth) => depth < right.length && item !== right[depth]);
  return differs >= 0 ? left[differs]! - right[differs]! : left.length - right.length;
}
