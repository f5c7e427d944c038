import type { Dropped, OutputItem } from '../record/results.ts';

/** What a step came to at one position. `dropped` lists what any gather upstream left out. */
export type StepResult = (
  | { state: 'ok'; value: unknown }
  | { state: 'failed'; causes: Dropped[] }
  | { state: 'skipped' }
  // Only in a dry run.
  | { state: 'unknown' }
) & { dropped?: Dropped[] };

/**
 * What a step has to work with. An `ok` one's value has the inputs of each attempt, `lost` what its own gather dropped,
 * `files` those that its expressions may have put into text, and `resources` those that are computed. `invalid` is a
 * mistake that only the values could show.
 */
export type StepInputs =
  (StepResult & { lost?: Dropped[]; files?: string[]; resources?: unknown }) | { state: 'invalid'; error: string };

export const skipped: StepResult = { state: 'skipped' };
export const unknown: StepResult = { state: 'unknown' };

const origin = Symbol('origin');

/** Each `{ index, value }` of a workflow's output carries the result behind it, for a later fan-out. JSON has none of it. */
export function withOrigin(item: OutputItem, result: StepResult): OutputItem {
  return Object.defineProperty(item, origin, { value: result });
}

export function originOf(item: unknown): StepResult | undefined {
  return (item as { [origin]?: StepResult } | null | undefined)?.[origin];
}

/** Why something that needs all of these cannot be worked out, or undefined if it can. */
export function obstacleIn(results: StepResult[]): StepResult | undefined {
  if (results.every(({ state }) => state === 'ok')) return undefined;
  if (results.some(({ state }) => state === 'skipped')) return skipped;
  const causes = union(results.map((result) => (result.state === 'failed' ? result.causes : undefined)));
  return causes ? { state: 'failed', causes, dropped: droppedIn(results) } : unknown;
}

export function droppedIn(results: StepResult[]): Dropped[] | undefined {
  return union(results.map(({ dropped }) => dropped));
}

/** Most results have no list, or share one, and then nothing is copied. */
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
