import type { Place } from '../../errors/place.ts';
import type { Tree } from '../yaml-tree.ts';
import type { Embedded } from './formula.ts';

export function isExpression(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith('${{');
}

/** The text between `${{` and `}}`. Undefined if the scalar does not end with the braces. */
export function embeddedIn({ value, place }: Tree): Embedded | undefined {
  const scalar = String(value).trimEnd();
  return scalar.endsWith('}}') ? { scalar, place, start: '${{'.length, end: scalar.length - '}}'.length } : undefined;
}

/** The plain text and the `{{ ... }}` of a template, in order. */
export function templateParts(scalar: string, place: Place): (string | Embedded)[] {
  const parts: (string | Embedded)[] = [];
  let from = 0;
  for (const { 0: whole, 1: inner = '', index } of scalar.matchAll(/\$?\{\{(.*?)\}\}(?!\})/gs)) {
    const end = index + whole.length - '}}'.length;
    parts.push(scalar.slice(from, index), { scalar, place, start: end - inner.length, end });
    from = index + whole.length;
  }
  return [...parts, scalar.slice(from)].filter((part) => part !== '');
}
