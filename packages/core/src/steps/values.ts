import { canonicalJson } from '../schema/canonical-json.ts';
import { describeValue } from '../schema/types.ts';
import type { Formula } from '../workflow/expression/formula.ts';
import type { Condition, Expression, Reference } from '../workflow/plan.ts';

export type Lookup = (reference: Reference) => unknown;

type Compute = (formula: Formula, operands: unknown[]) => unknown;

const evaluate: Compute = (formula, operands) => formula.evaluate(operands);

/** Throws a FormulaFailure if an expression fails on these values. */
export function valueOf(expression: Expression, lookup: Lookup, compute = evaluate): unknown {
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'reference':
      return lookup(expression);
    case 'computation':
      return compute(expression.formula, expression.operands.map(lookup));
    case 'list':
      return expression.items.map((item) => valueOf(item, lookup, compute) ?? null);
    case 'map': {
      const entries = expression.entries.map(([name, entry]) => [name, valueOf(entry, lookup, compute)]);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
  }
}

export function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, name)
    ? (value as Record<string, unknown>)[name]
    : undefined;
}

/** Undefined if a flag is neither true nor false. An optional one that is absent counts as false. */
export function holds({ value, other, negated }: Condition, lookup: Lookup): boolean | undefined {
  const left = valueOf(value, lookup);
  if (other) return (canonicalJson(left) === canonicalJson(valueOf(other, lookup))) !== negated;
  return typeof left === 'boolean' || left === undefined ? left === true : undefined;
}

/** The items of a list to fan out over, or why there are none. Lists that are paired give a map for each position. */
export function itemsOf(given: unknown, pairsLists: boolean): unknown[] | { error: string } {
  const lists = pairsLists ? Object.entries(given as object) : [];
  const stray = (pairsLists ? lists.map(([, list]) => list) : [given]).filter((list) => !Array.isArray(list));
  if (stray.length > 0) return { error: `each: expected a list, got ${describeValue(stray[0])}` };
  if (!pairsLists) return given as unknown[];
  const [length = 0, otherLength] = new Set(lists.map(([, list]) => list.length as number));
  if (otherLength !== undefined) {
    const lengths = lists.map(([name, list]) => `${name} has ${list.length} items`).join(' and ');
    return { error: `each: lists that are paired must be of equal length, but ${lengths}` };
  }
  return Array.from({ length }, (_, at) => Object.fromEntries(lists.map(([name, list]) => [name, list[at]])));
}

/** The alternatives of a `core/first`, where they are written out. */
export function branchesOf(inputs: Expression): Expression[] | undefined {
  const values = inputs.kind === 'map' ? inputs.entries[0]?.[1] : undefined;
  return values?.kind === 'list' ? values.items : undefined;
}
