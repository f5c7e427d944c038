import type { Dropped } from './results.ts';

/** What a step came to at one position. `dropped` lists what any gather upstream left out. */
export type Cell = (
  | { state: 'ok'; value: unknown }
  | { state: 'failed'; causes: Dropped[] }
  | { state: 'skipped' }
  // Only in a dry run.
  | { state: 'unknown' }
) & { dropped?: Dropped[] };

export const skipped: Cell = { state: 'skipped' };
export const unknown: Cell = { state: 'unknown' };

/** Failures of the machine or its set-up. They say nothing about the item, so an average must not go on without it. */
export const undroppable = new WeakSet<Dropped>();

/** The cell behind each `{ index, value }` of a workflow's output, so that a later fan-out can carry it on. */
export const cellOfItem = new WeakMap<object, Cell>();

/** Why something that needs all of these cannot be worked out, or undefined if it can. */
export function obstacleIn(cells: Cell[]): Cell | undefined {
  if (cells.every(({ state }) => state === 'ok')) return undefined;
  if (cells.some(({ state }) => state === 'skipped')) return skipped;
  const causes = union(cells.map((cell) => (cell.state === 'failed' ? cell.causes : undefined)));
  return causes ? { state: 'failed', causes, dropped: droppedIn(cells) } : unknown;
}

export function droppedIn(cells: Cell[]): Dropped[] | undefined {
  return union(cells.map(({ dropped }) => dropped));
}

/** Most cells have no list, or share one, and then nothing is copied. */
export function union(lists: Iterable<Dropped[] | undefined>): Dropped[] | undefined {
  const distinct = new Set(lists);
  distinct.delete(undefined);
  const all = [...distinct] as Dropped[][];
  return all.length > 1 ? [...new Set(all.flat())] : all[0];
}

const mostReasons = 3;

export function describeCauses(causes: Dropped[]): string {
  const reasons = [...new Set(causes.map(({ node, error }) => `${node}: ${error}`))];
  const more = reasons.length > mostReasons ? ` (and ${reasons.length - mostReasons} more)` : '';
  return reasons.slice(0, mostReasons).join('; ') + more;
}
