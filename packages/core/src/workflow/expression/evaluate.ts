import { createContext, Script } from 'node:vm';
import { EvaluationError } from '@marcbachmann/cel-js';
import { limits } from '../limits.ts';
import { BeyondLimit } from './budget.ts';
import { finite, startBudget } from './functions.ts';

/** Runs a parsed expression within the limits, and makes sure that its value is JSON. */
export function evaluateWithinLimits(run: () => unknown, mayBeSlow: boolean): unknown {
  const budget = startBudget();
  const value = mayBeSlow ? withinTime(run) : run();
  // It also throws for an overspent budget whose error `exists` or `||` swallowed.
  budget.spendOn(value, requireJson);
  return value;
}

function requireJson(value: unknown): void {
  if (typeof value === 'number') finite(value);
  const isPlain = typeof value !== 'object' || value === null || Array.isArray(value) || isMap(value);
  if (isPlain && typeof value !== 'bigint') return;
  throw new EvaluationError(
    'Expected a number, text, true, false, a list or a map. Convert this with string() or int().',
  );
}

function isMap(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype;
}

let sandbox: { run?: () => unknown } | undefined;
const callRun = new Script('run()');

/** Only a script's time-out can stop a regular expression. It costs a thread, so simple expressions go without. */
function withinTime(run: () => unknown): unknown {
  sandbox ??= createContext({});
  sandbox.run = run;
  try {
    return callRun.runInContext(sandbox, { timeout: limits.expressionSeconds * 1000 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new BeyondLimit(`the limit of ${limits.expressionSeconds} seconds`);
  }
}
