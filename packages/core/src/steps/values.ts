import { canonicalJson } from '../schema/canonical-json.ts';
import type { Condition, Expression, Reference } from '../workflow/plan.ts';

export type Lookup = (reference: Reference) => unknown;

export function valueOf(expression: Expression, lookup: Lookup): unknown {
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'reference':
      return lookup(expression);
    case 'list':
      return expression.items.map((item) => valueOf(item, lookup) ?? null);
    case 'map': {
      const entries = expression.entries.map(([name, entry]) => [name, valueOf(entry, lookup)]);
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

/** The alternatives of a `core/first`, where they are written out. */
export function branchesOf(inputs: Expression): Expression[] | undefined {
  const values = inputs.kind === 'map' ? inputs.entries[0]?.[1] : undefined;
  return values?.kind === 'list' ? values.items : undefined;
}
