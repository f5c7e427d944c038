import { InputError } from '@ccsflow/base';
import { failureAt } from '../errors/place.ts';
import type { ProgramSet } from '../programs/program-set.ts';
import { completeInputs } from '../schema/defaults.ts';
import { FormulaFailure, type Formula } from '../workflow/expression/formula.ts';
import {
  carriedAxes,
  conditionReferences,
  referencesIn,
  type Expression,
  type Reference,
  type Step,
} from '../workflow/plan.ts';
import { crossSize } from './fan-out.ts';
import { branchesOf, fieldOf, holds, itemsOf, valueOf } from './values.ts';

/** Stands for a value, or a part of one, that only the run will show. */
const later = Symbol('known later');

export interface Known {
  /** Whether it runs, failures aside. */
  runs: 'surely' | 'perhaps' | 'never';
  inputs: unknown;
  value: unknown;
}

const never: Known = { runs: 'never', inputs: later, value: later };

export function isKnown(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.values(value).every(isKnown) : value !== later;
}

/** An expression that fails is left to the run, which fails just what depends on it. */
function unlessItFails<T>(work: () => T): T | typeof later {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormulaFailure) return later;
    throw error;
  }
}

function computeIfKnown(formula: Formula, operands: unknown[]): unknown {
  return operands.every(isKnown) ? unlessItFails(() => formula.evaluate(operands)) : later;
}

/** Throws if lists that are sure to be paired are of unequal length. */
function knownItems(step: Step, given: unknown, runs: Known['runs']): unknown {
  if (step.action.kind !== 'list' || !step.action.pairsLists) return given;
  if (!Object.values(given as object).every(Array.isArray)) return later;
  const items = itemsOf(given, true);
  if ('error' in items && runs === 'surely') throw new InputError(failureAt(step.action.place, items.error));
  return 'error' in items ? later : items;
}

/** Works out all that follows from the workflow's inputs alone. Throws if a fan-out is already too large. */
export async function knownInAdvance(
  steps: Step[],
  inputs: Record<string, unknown>,
  programs: ProgramSet,
): Promise<Map<Step, Known>> {
  const seen = new Map<Step, Known>([[steps[0]!, { runs: 'surely', inputs, value: inputs }]]);

  function lookup({ step, axis, fields }: Reference): unknown {
    return axis
      ? later
      : fields.reduce((value, name) => (value === later ? later : fieldOf(value, name)), seen.get(step)!.value);
  }
  function weakest(needed: Step[]): Known['runs'] {
    const all = needed.map((step) => seen.get(step)!.runs);
    return all.includes('never') ? 'never' : all.includes('perhaps') ? 'perhaps' : 'surely';
  }
  const runsOf = (expression: Expression): Known['runs'] => weakest(referencesIn(expression).map(({ step }) => step));

  function chooseBranch(branches: Expression[], runs: Known['runs']): Known {
    const open = branches.filter(
      (branch) => runsOf(branch) !== 'never' && valueOf(branch, lookup, computeIfKnown) !== undefined,
    );
    if (!open[0]) return never;
    const value = runsOf(open[0]) === 'surely' ? valueOf(open[0], lookup, computeIfKnown) : later;
    return {
      runs: open.some((branch) => runsOf(branch) === 'surely') ? runs : 'perhaps',
      inputs: later,
      value: { value },
    };
  }

  async function knownOfStep(step: Step): Promise<Known> {
    const { action, gathered, conditions } = step;
    if (['next-round', 'next-attempt', 'last-round'].includes(action.kind)) {
      return { runs: runsOf(step.inputs[0]), inputs: later, value: later };
    }
    const isMember = (reference: Reference): boolean => carriedAxes(reference).some((axis) => gathered.includes(axis));
    const branches = action.kind === 'first' && gathered.length === 0 ? branchesOf(step.inputs[0]) : undefined;
    const needed = [
      ...conditionReferences(conditions),
      ...step.after,
      ...(branches ? [] : step.inputs.flatMap(referencesIn)),
    ];
    const firstList = action.kind === 'items' ? [] : gathered.slice(0, 1).map(({ list }) => list);
    let runs = weakest([
      ...needed.filter((reference) => !isMember(reference)).map((reference) => reference.step),
      ...firstList,
    ]);
    if (runs === 'never') return never;
    for (const condition of conditions) {
      const verdict = conditionReferences([condition]).map(lookup).every(isKnown)
        ? unlessItFails(() => holds(condition, lookup))
        : undefined;
      if (verdict === false) return never;
      if (verdict !== true) runs = 'perhaps';
    }
    if (branches) return chooseBranch(branches, runs);

    // A condition that is still open may be there to guard an expression.
    const compute = runs === 'surely' ? computeIfKnown : () => later;
    const given = valueOf(step.inputs[0], (reference) => (isMember(reference) ? later : lookup(reference)), compute);
    if (action.kind === 'first' && gathered.length > 0) runs = 'perhaps';
    let value: unknown = later;
    if (action.kind === 'list' || action.kind === 'value') value = knownItems(step, given, runs);
    if (action.kind === 'inputs')
      value = completeInputs(action.schema, given as Record<string, unknown>, action.folder);
    if (action.kind === 'installed') value = { installed: await programs.areInstalled(action.node) };
    return { runs, inputs: given, value };
  }

  for (const step of steps.slice(1)) seen.set(step, await knownOfStep(step));
  for (const step of steps) {
    const axes = [...step.axes, ...step.gathered];
    const sizes = axes.map(({ list }) => seen.get(list)!.value).map((list) => (Array.isArray(list) ? list.length : 1));
    if (seen.get(step)!.runs !== 'never')
      sizes.reduce((before, size, depth) => crossSize(axes, depth, before, size), 1);
    if (sizes.slice(0, step.axes.length).includes(0)) seen.set(step, never);
  }
  return seen;
}
