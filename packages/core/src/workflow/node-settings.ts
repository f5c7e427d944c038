import { suggest } from '@ccsflow/base';
import { couldFit, typeName } from '../schema/types.ts';
import { checkType } from './check-types.ts';
import { Condition as ConditionSettings } from './file-schema.ts';
import { limits } from './limits.ts';
import type { Axis, Condition } from './plan.ts';
import type { NodeEntry } from './read-file.ts';
import type { Scope, Typed } from './scope.ts';
import { ShapeReader } from './shape.ts';
import type { MapEntry, Tree } from './yaml-tree.ts';

export function readOnFailure({ settings: { onFailure, gather }, reader }: NodeEntry): boolean {
  if (!onFailure) return false;
  if (onFailure.value !== 'skip' && onFailure.value !== 'fail') reader.expected('skip or fail', onFailure);
  else if (!gather)
    reader.complain(
      onFailure,
      'This says what a gather does with failed members. Move it to the node that has "gather".',
    );
  return onFailure.value === 'skip';
}

/** What each further attempt changes. A number stands for that many that change nothing. */
export function readRetries({ settings: { retry }, reader }: NodeEntry): Tree[] {
  if (typeof retry?.value !== 'number') return reader.items(retry);
  const { value: count, place } = retry;
  if (Number.isInteger(count) && count >= 0 && count <= limits.retries)
    return Array<Tree>(count).fill({ value: null, place });
  reader.expected(`a list, or a whole number up to ${limits.retries}`, retry);
  return [];
}

/** The axes that `gather` names, with where each is named. Undefined for one that is not known. */
export function readGather(
  { settings: { gather }, reader }: NodeEntry,
  scope: Scope,
  allAxes: string[],
): [Axis | undefined, Tree][] {
  const axes = scope.axes();
  return (gather?.items ?? (gather ? [gather] : [])).map((tree) => {
    const name = reader.text(tree);
    if (name !== undefined && !allAxes.includes(name)) {
      reader.reportAt(tree.place, `Unknown axis "${name}". ${suggest(name, allAxes)}`);
    }
    return [axes.get(name ?? ''), tree];
  });
}

/** Reads `when`, or a loop's `until`. All of the conditions must hold. */
export function readConditions(
  when: MapEntry | undefined,
  { report, about }: ShapeReader,
  scope: Scope,
  gathered: Axis[],
): Condition[] {
  const reader = new ShapeReader(report, `${about}, ${when?.name}`);
  function read(tree: Tree): Typed {
    const typed = scope.read(tree, reader.about, gathered);
    if (typed.gathered)
      reader.reportAt(
        tree.place,
        'This varies along an axis that the node gathers. To leave members out, put the "when" on the node that makes them.',
      );
    return typed.gathered ? { ...typed, broken: true, type: {} } : typed;
  }
  return (when?.items ?? (when ? [when] : [])).flatMap((tree): Condition[] => {
    if (!tree.entries) {
      const flag = read(tree);
      checkType(flag, { type: 'boolean' }, reader.about, report);
      return [{ value: flag.expression, negated: false }];
    }
    const { value, equals, not } = reader.settings(tree, ConditionSettings);
    if (!equals === !not) reader.complain(tree, 'Give either "equals" or "not".');
    const compared = equals ?? not;
    if (!value || !compared) return [];
    const [left, right] = [read(value), read(compared)];
    if (left.type.enum && right.expression.kind === 'literal') checkType(right, left.type, reader.about, report);
    else if (!couldFit(right.type, left.type) && !couldFit(left.type, right.type)) {
      reader.reportAt(
        compared.place,
        `Expected ${typeName(left.type)}, got ${typeName(right.type)}: the two can never be equal.`,
      );
    }
    return [{ value: left.expression, other: right.expression, negated: !equals }];
  });
}
