import type { Dropped } from '../record/results.ts';
import { describeValue } from '../schema/types.ts';
import {
  carriedAxes,
  conditionReferences,
  referencesIn,
  type Expression,
  type Reference,
  type Step,
} from '../workflow/plan.ts';
import { gatherItems, gatherLists } from './gather.ts';
import { Reader, type Waiting } from './reader.ts';
import type { ResultTable } from './result-table.ts';
import { droppedIn, obstacleIn, skipped, type StepResult } from './step-result.ts';
import { branchesOf, holds, valueOf, type Lookup } from './values.ts';

/** An `ok` result's value has the inputs of each attempt. `invalid` is a mistake that only the values could show. */
export type StepInputs = (StepResult & { lost?: Dropped[] }) | { state: 'invalid'; error: string };

/** Works out a step's inputs at a position, or why it does not run there. */
export class InputCollector {
  readonly step: Step;
  readonly reader: Reader;
  readonly #branches: Expression[] | undefined;
  readonly #direct: Reference[];
  readonly #members: Reference[];

  constructor(table: Pick<ResultTable<never>, 'get'>, step: Step) {
    this.step = step;
    this.reader = new Reader(table, step);
    this.#branches =
      step.action.kind === 'first' && step.gathered.length === 0 ? branchesOf(step.inputs[0]) : undefined;
    const references = [...new Set([...step.after, ...(this.#branches ? [] : step.inputs.flatMap(referencesIn))])];
    this.#members = references.filter((reference) =>
      carriedAxes(reference).some((axis) => step.gathered.includes(axis)),
    );
    this.#direct = references.filter((reference) => !this.#members.includes(reference));
  }

  *collect(position: number[]): Waiting<StepInputs> {
    const { step } = this;
    const values = new Map<Reference, unknown>();
    const lookup: Lookup = (reference) => values.get(reference);
    const results: StepResult[] = [];

    for (const condition of step.conditions) {
      const read = yield* this.#read(conditionReferences([condition]), position, values);
      results.push(...read);
      if (obstacleIn(read)) continue;
      const verdict = holds(condition, lookup);
      if (verdict === false) return skipped;
      if (verdict) continue;
      return {
        state: 'invalid',
        error: `when: expected true or false, got ${describeValue(valueOf(condition.value, lookup))}`,
      };
    }
    for (const result of yield* this.#read(this.#direct, position, values)) results.push(result);
    if (obstacleIn(results) === skipped) return skipped;

    if (step.action.kind === 'items')
      return obstacleIn(results) ?? (yield* gatherItems(step, step.action.names, this.reader, position));
    if (this.#branches) return obstacleIn(results) ?? (yield* this.#firstBranch(this.#branches, position, results));
    let lost: Dropped[] | undefined;
    if (this.#members.length > 0) {
      const group = yield* gatherLists(step, this.reader, this.#members, position);
      if (group.state === 'ok')
        this.#members.forEach((reference, at) => values.set(reference, (group.value as unknown[])[at]));
      lost = group.lost;
      results.push(group);
    }
    return (
      obstacleIn(results) ?? {
        state: 'ok',
        value: step.inputs.map((inputs) => valueOf(inputs, lookup)),
        dropped: droppedIn(results),
        lost,
      }
    );
  }

  *#read(references: Reference[], position: number[], values: Map<Reference, unknown>): Waiting<StepResult[]> {
    const results = yield* this.reader.references(references, position);
    results.forEach((result, at) => result.state === 'ok' && values.set(references[at]!, result.value));
    return results;
  }

  /** Later branches are not waited for, and it does not matter here whether they fail. */
  *#firstBranch(branches: Expression[], position: number[], before: StepResult[]): Waiting<StepResult> {
    for (const branch of branches) {
      const values = new Map<Reference, unknown>();
      const results = yield* this.#read(referencesIn(branch), position, values);
      const obstacle = obstacleIn(results);
      if (obstacle === skipped) continue;
      if (obstacle) return obstacle;
      const value = valueOf(branch, (reference) => values.get(reference));
      if (value !== undefined)
        return { state: 'ok', value: [{ values: [value] }], dropped: droppedIn([...before, ...results]) };
    }
    return skipped;
  }
}
