import { uniqueNames } from '../text/unique-names.ts';

export function rounded(value: number, decimals: number): number {
  // Adding 0 turns -0 into 0.
  return Number(value.toFixed(decimals)) + 0;
}

/** What the user's columns are called beside a command's `own`: those that clash get a prefix. */
export function namesBeside(own: string[], theirs: string[], prefix: string): string[] {
  const taken = new Set(own.map((name) => name.toLowerCase()));
  const clashes = (name: string): boolean => taken.has(name.toLowerCase());
  const prefixed = uniqueNames(
    theirs.filter(clashes).map((name) => prefix + name),
    [...own, ...theirs],
  );
  return theirs.map((name) => (clashes(name) ? prefixed.shift()! : name));
}

/** Of a column of ours whose name the user's table has taken. */
export const OWN_PREFIX = 'ccsflow_';
