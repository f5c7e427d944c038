import type { Dropped, OutputItem } from '../record/results.ts';
import type { Reference, Step } from '../workflow/plan.ts';
import { crossSize } from './fan-out.ts';
import type { Reader, Waiting } from './reader.ts';
import {
  describeCauses,
  droppedIn,
  obstacleIn,
  skipped,
  union,
  unknown,
  withOrigin,
  type StepResult,
} from './step-result.ts';

/** `results` has one for each reference, or only the axis's own if that never opened. */
type Visit = (position: number[], results: StepResult[]) => void;

/** Visits a group's members in item order, waiting for each in turn. Returns false if its first axis was skipped. */
function* visitMembers(
  reader: Reader,
  references: Reference[],
  position: number[],
  visit: Visit,
  crossed = 1,
): Waiting<boolean> {
  const list = yield* reader.list(position);
  if (list.state !== 'ok') {
    visit(position, [list]);
    return list.state !== 'skipped';
  }
  const { length } = list.value as unknown[];
  const size = crossSize(reader.axes, position.length, crossed, length);
  for (let item = 0; item < length; item++) {
    const inner = [...position, item];
    if (inner.length < reader.axes.length) yield* visitMembers(reader, references, inner, visit, size);
    else visit(inner, yield* reader.references(references, inner));
  }
  // What was dropped on the way to an empty list still belongs with the result.
  if (length === 0 && list.dropped) visit(position, [{ ...skipped, dropped: list.dropped }]);
  return true;
}

/** A result whose value has one aligned list for each reference. `lost` is what this gather itself dropped. */
export function* gatherLists(
  step: Step,
  reader: Reader,
  references: Reference[],
  position: number[],
): Waiting<StepResult & { lost?: Dropped[] }> {
  const lists = references.map((): unknown[] => []);
  const inherited = new Set<Dropped[] | undefined>();
  const failures = new Set<Dropped[]>();
  let known = true;
  const opened = yield* visitMembers(reader, references, position, (_, results) => {
    const obstacle = obstacleIn(results);
    inherited.add(droppedIn(results));
    if (obstacle?.state === 'failed') failures.add(obstacle.causes);
    else if (obstacle?.state === 'unknown') known = false;
    else if (!obstacle) results.forEach((result, at) => result.state === 'ok' && lists[at]!.push(result.value ?? null));
  });
  if (!opened) return skipped;
  const causes = union(failures);
  const dropped = union(inherited);
  const survives = step.skipsFailures && (lists[0]!.length > 0 || !known) && !causes?.some(({ accident }) => accident);
  if (causes && !survives) return { state: 'failed', causes, dropped };
  return known ? { state: 'ok', value: lists, dropped: union([dropped, causes]), lost: causes } : unknown;
}

/** A result whose value is an output along its axes: a list of `{ index, value }`, with `error` where it failed. */
export function* gatherItems(step: Step, names: string[], reader: Reader, position: number[]): Waiting<StepResult> {
  const items: OutputItem[] = [];
  const inherited = new Set<Dropped[] | undefined>();
  let known = true;
  yield* visitMembers(reader, [step.inputs[0] as Reference], position, (inner, results) => {
    const result = results[0]!;
    if (result.state === 'unknown') known = false;
    if (result.state !== 'ok' && result.state !== 'failed') return;
    const index = Object.fromEntries(inner.slice(position.length).map((item, depth) => [names[depth]!, item]));
    const item: OutputItem =
      result.state === 'ok' ? { index, value: result.value ?? null } : { index, error: describeCauses(result.causes) };
    if (result.dropped) item.dropped = result.dropped;
    inherited.add(result.dropped);
    items.push(withOrigin(item, result));
  });
  return known ? { state: 'ok', value: items, dropped: union(inherited) } : unknown;
}
