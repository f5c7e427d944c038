import { parse } from 'node:path';
import { Environment, EvaluationError } from '@marcbachmann/cel-js';
import { max, mean, min, sum } from 'd3-array';
import { describeValue } from '../../schema/types.ts';
import { Budget } from './budget.ts';
import { registerStandardFunctions } from './standard.ts';

/** That of the evaluation in progress. The library's functions are given no context in which to find it. */
let budget = new Budget();

export function startBudget(): Budget {
  return (budget = new Budget());
}

const ofOneNumber = {
  abs: Math.abs,
  ceil: Math.ceil,
  exp: Math.exp,
  floor: Math.floor,
  log: Math.log,
  log10: Math.log10,
  round: (value: number) => round(value, 0),
  sqrt: Math.sqrt,
};

const ofTwoNumbers = { max: Math.max, min: Math.min, pow: Math.pow, round };

const ofList: Record<string, (values: number[]) => number | undefined> = { max, mean, min, sum };

/** CEL with the functions that docs/workflows.md lists. */
export function environmentWithFunctions(): Environment {
  // The translation adds brackets and calls to what the author's own limits allowed.
  const environment = new Environment({ homogeneousAggregateLiterals: false, limits: { maxDepth: 2000 } });
  for (const [name, calculate] of Object.entries(ofOneNumber)) {
    environment.registerFunction(`${name}(double): double`, (value: number) => finite(calculate(value)));
  }
  for (const [name, calculate] of Object.entries(ofTwoNumbers)) {
    environment.registerFunction(`${name}(double, double): double`, (a: number, b: number) => finite(calculate(a, b)));
  }
  for (const [name, calculate] of Object.entries(ofList)) {
    const reduce = (values: unknown[]): number => finite(calculate(numbersFor(name, values))!);
    environment.registerFunction(`${name}(list<double>): double`, reduce);
    environment.registerFunction(`list<double>.${name}(): double`, reduce);
  }
  registerStandardFunctions(environment);
  return environment
    .registerFunction('basename(string): string', (path: string) => parse(path).base)
    .registerFunction('stem(string): string', (path: string) => parse(path).name)
    .registerFunction('range(double): list<double>', range)
    .registerFunction('sort(list<double>): list<double>', sort)
    .registerFunction('list<double>.sort(): list<double>', sort)
    .registerFunction('zip(list, list): list<list<dyn>>', zip)
    .registerFunction('checked(T): T', checked)
    .registerOperator('double % double', (a: number, b: number) => a % b);
}

function checked(value: unknown): unknown {
  if (typeof value === 'number') return finite(value);
  if (typeof value === 'string' || Array.isArray(value) || value instanceof Uint8Array) budget.spend(value.length);
  else if (typeof value === 'object' && value !== null) budget.spend(Object.keys(value).length);
  return value;
}

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new EvaluationError('This is no finite number. Is it a division by zero, or outside the domain of a function?');
}

/** Halves go away from zero. */
function round(value: number, decimals: number): number {
  return (Math.sign(value) * Math.round(Math.abs(value) * 10 ** decimals)) / 10 ** decimals;
}

function numbersFor(name: string, values: unknown[]): number[] {
  budget.spend(values.length);
  if (values.length === 0 && name !== 'sum' && name !== 'sort')
    throw new EvaluationError(`An empty list has no ${name}.`);
  const stray = values.findIndex((value) => typeof value !== 'number');
  if (stray >= 0)
    throw new EvaluationError(`${name} takes numbers, but item ${stray} is ${describeValue(values[stray])}.`);
  return values as number[];
}

function sort(values: unknown[]): number[] {
  return numbersFor('sort', values).toSorted((a, b) => a - b);
}

function range(count: number): number[] {
  if (!Number.isInteger(count) || count < 0)
    throw new EvaluationError(`range takes a whole number from 0, got ${count}.`);
  budget.spend(count);
  return Array.from({ length: count }, (_, at) => at);
}

function zip(first: unknown[], second: unknown[]): unknown[][] {
  if (first.length !== second.length) {
    throw new EvaluationError(
      `zip takes lists of equal length, but these have ${first.length} and ${second.length} items.`,
    );
  }
  budget.spend(2 * first.length);
  return first.map((item, at) => [item, second[at]]);
}
