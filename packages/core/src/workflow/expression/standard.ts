// CEL's own functions, where the library gives them JavaScript's meaning in place of the specification's.
import { EvaluationError, type Environment } from '@marcbachmann/cel-js';
import type { RE2JS } from 're2js';
import { describeValue } from '../../schema/types.ts';

/** The library lets none of its functions be replaced, so the translation calls these under names with this prefix. */
export const standardPrefix = 'cel_';

/** Positions count characters, not JavaScript's halves of one. */
const textMethods: Record<string, (text: string, ...args: never[]) => unknown> = {
  'matches(string): bool': matches,
  'lowerAscii(): string': (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
  'upperAscii(): string': (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
  'indexOf(string): double': indexOf,
  'indexOf(string, double): double': indexOf,
  'lastIndexOf(string): double': lastIndexOf,
  'lastIndexOf(string, double): double': lastIndexOf,
  'substring(double): string': substring,
  'substring(double, double): string': substring,
  'split(string): list<string>': split,
  'split(string, double): list<string>': split,
};

/** The texts that each conversion takes. JavaScript would also take "", "0b1" or "May 5". */
const convertibleTexts: Record<string, RegExp> = {
  int: /^[+-]?\d+$/,
  uint: /^\d+$/,
  double: /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i,
  timestamp: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/,
};

export const standardMethods = Object.keys(textMethods).map((signature) => signature.split('(')[0]);
export const conversions = Object.keys(convertibleTexts);

export function registerStandardFunctions(environment: Environment): void {
  for (const [signature, method] of Object.entries(textMethods)) {
    environment.registerFunction(`string.${standardPrefix}${signature}`, method);
  }
  environment
    .registerFunction('matches(string, string): bool', matches)
    .registerFunction('convertible(T, string): T', convertible)
    .registerFunction('withAllKeys(T, double): T', withAllKeys);
}

function convertible(value: unknown, type: string): unknown {
  if (typeof value === 'string' && !convertibleTexts[type]!.test(value)) {
    throw new EvaluationError(`${type}() cannot read ${describeValue(value)}.`);
  }
  if (type.endsWith('int') && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER) throw new EvaluationError(inexact);
  return value;
}

export const inexact = 'This whole number is too large to be exact. Keep it as text.';

/** The library lets the last of two equal keys win, and leaves out those that JavaScript has a use for. */
function withAllKeys(map: object, count: number): object {
  if (Object.keys(map).length === count) return map;
  throw new EvaluationError('The keys of a map must differ, and cannot be "constructor", "prototype" or "__proto__".');
}

let re2: typeof import('re2js') | undefined;

/** Loads RE2 for a workflow that may need it. It is large, and an expression cannot wait. */
export async function preparePatterns(workflowText: string): Promise<void> {
  if (workflowText.includes('matches')) re2 ??= await import('re2js');
}

/** An expression mostly tests every item with one pattern. */
let lastPattern: RE2JS | undefined;

/** Throws an EvaluationError if RE2 would not take it. */
export function compilePattern(pattern: string): RE2JS {
  try {
    return lastPattern?.pattern() === pattern ? lastPattern : (lastPattern = re2!.RE2JS.compile(pattern));
  } catch (error) {
    if (!(error instanceof re2!.RE2JSSyntaxException)) throw error;
    throw new EvaluationError(`This is no regular expression of RE2: ${error.getDescription()}.`);
  }
}

function matches(text: string, pattern: string): boolean {
  return compilePattern(pattern).test(text);
}

function indexOf(text: string, part: string, from = 0): number {
  return positionAt(text, text.indexOf(part, offsetOf(text, from)));
}

function lastIndexOf(text: string, part: string, from?: number): number {
  return positionAt(text, text.lastIndexOf(part, offsetOf(text, from)));
}

function substring(text: string, start: number, end?: number): string {
  if (end !== undefined && end < start) throw new EvaluationError(`The end, ${end}, lies before the start, ${start}.`);
  return text.slice(offsetOf(text, start), offsetOf(text, end));
}

function split(text: string, separator: string, most = -1): string[] {
  if (!Number.isInteger(most)) throw new EvaluationError(`split takes a whole number of parts, got ${most}.`);
  const parts = separator === '' ? [...text] : text.split(separator);
  if (most < 0 || parts.length <= most) return parts;
  return most === 0 ? [] : [...parts.slice(0, most - 1), parts.slice(most - 1).join(separator)];
}

/** JavaScript's offset of the character at this position, or of the end. */
function offsetOf(text: string, position: number | undefined): number {
  if (position === undefined) return text.length;
  const characters = [...text];
  if (!Number.isInteger(position) || position < 0 || position > characters.length) {
    throw new EvaluationError(`Expected a position from 0 to ${characters.length}, got ${position}.`);
  }
  return characters.slice(0, position).join('').length;
}

function positionAt(text: string, offset: number): number {
  return offset < 0 ? offset : [...text.slice(0, offset)].length;
}
