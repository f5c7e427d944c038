import type { Dropped } from '../record/results.ts';
import { pathsIn } from '../schema/file-ports.ts';
import { describeValue } from '../schema/types.ts';
import { FormulaFailure } from '../workflow/expression/formula.ts';
import {
  carriedAxes,
  computationsIn,
  conditionReferences,
  referencesIn,
  type Computation,
  type Expression,
  type Reference,
  type Step,
} from '../workflow/plan.ts';
import { gatherItems, gatherLists } from './gather.ts';
import { lastRound, nextAttempt, nextRound } from './loop.ts';
import { Reader, type Waiting } from './reader.ts';
import type { ResultTable } from './result-table.ts';
import { droppedIn, obstacleIn, skipped, type StepInputs, type StepResult } from './step-result.ts';
import { branchesOf, holds, valueOf, type Lookup } from './values.ts';

/** Works out a step's inputs at a position, or why it does not run there. */
export class InputCollector {
  readonly step: Step;
  readonly reader: Reader;
  readonly #branches: Expression[] | undefined;
  readonly #direct: Reference[];
  readonly #members: Reference[];
  readonly #resources: Expression | undefined;
  readonly #hidingFiles: Computation[];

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
    this.#resources = step.action.kind === 'task' ? step.action.computedResources : undefined;
    this.#hidingFiles = step.inputs.flatMap(computationsIn).filter(({ filesWithin }) => filesWithin);
  }

  *collect(position: number[]): Waiting<StepInputs> {
    const { step, reader } = this;
    try {
      switch (step.action.kind) {
        case 'next-round':
          return yield* nextRound(step, step.action, reader, position);
        case 'next-attempt':
          return yield* nextAttempt(step, reader, position);
        case 'last-round':
          return yield* lastRound(step, reader, position);
        default:
          return yield* this.#collectOrdinary(position);
      }
    } catch (error) {
      if (!(error instanceof FormulaFailure)) throw error;
      return { state: 'invalid', error: error.message };
    }
  }

  *#collectOrdinary(position: number[]): Waiting<StepInputs> {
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
        resources: this.#resources && valueOf(this.#resources, lookup),
        files: this.#hidingFiles.flatMap(({ operands, filesWithin }) =>
          operands.flatMap((operand, at) => pathsIn(filesWithin![at], lookup(operand))),
        ),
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
