import { grouped, InputError } from '@ccsflow/base';
import { failureAt } from '../errors/place.ts';
import type { Dropped } from '../record/results.ts';
import { describeValue } from '../schema/types.ts';
import type { Round } from '../workflow/compile-loop.ts';
import { BeyondLimit, Budget } from '../workflow/expression/budget.ts';
import { limits } from '../workflow/limits.ts';
import { allReferences, type Action, type Expression, type Reference, type Step } from '../workflow/plan.ts';
import type { Reader, Waiting } from './reader.ts';
import { droppedIn, obstacleIn, originOf, unknown, type StepInputs, type StepResult } from './step-result.ts';
import { holds, valueOf, type Lookup } from './values.ts';

type RepeatGate = Extract<Action, { kind: 'next-round' }>;

/** The items of a loop's axis: a place for each round that it may have, with only the first filled. */
export function firstRound({ attempts, limit }: Pick<Round, 'attempts' | 'limit'>): Round[] | { error: string } {
  if (!Number.isInteger(limit) || limit < 1 || limit > limits.rounds) {
    return { error: `repeat: expected a limit from 1 to ${grouped(limits.rounds)}, got ${describeValue(limit)}` };
  }
  const rounds: Round[] = [{ number: 1, limit, attempts, inputs: attempts[0]!, spent: 0 }];
  rounds.length = limit;
  return rounds;
}

/** The gate of `repeat`: gives the next round, or nothing once `until` holds. */
export function* nextRound(step: Step, gate: RepeatGate, reader: Reader, position: number[]): Waiting<StepInputs> {
  const references = allReferences(step);
  const results = yield* reader.references(references, position);
  const obstacle = obstacleIn(results);
  if (obstacle) return obstacle;
  const lookup: Lookup = (reference) => (results[references.indexOf(reference)] as { value: unknown }).value;
  // Part by part, because the changes may well have no value once the loop is over.
  const parts = new Map((step.inputs[0] as Extract<Expression, { kind: 'map' }>).entries);
  const part = (name: string): unknown => valueOf(parts.get(name)!, lookup);
  const giving = (next?: Round): StepInputs => ({ state: 'ok', value: [next], dropped: droppedIn(results) });
  const failing = (message: string): StepInputs => ({ state: 'invalid', error: failureAt(gate.place, message) });

  const round = part('round') as Round;
  const isTested = round.number > 1 || !gate.comparesRounds;
  const verdicts = isTested ? step.conditions.map((condition) => holds(condition, lookup)) : [false];
  if (verdicts.includes(undefined)) return failing('until: expected true or false.');
  if (verdicts.every(Boolean)) return giving();
  if (round.number === round.limit) {
    return failing(`The loop reached its limit of ${grouped(round.limit)} rounds, and "until" still does not hold.`);
  }
  const changes = part('changes') as object;
  const next = {
    ...round,
    number: round.number + 1,
    inputs: { ...round.inputs, ...changes },
    previous: part('previous'),
  };
  return giving({ ...next, spent: spend(round.spent, [changes, next.previous], gate) });
}

function spend(before: number, handedOn: unknown, { place }: RepeatGate): number {
  const budget = new Budget(before);
  try {
    budget.spendOn(handedOn);
    return budget.spent;
  } catch (error) {
    if (!(error instanceof BeyondLimit)) throw error;
    throw new InputError(failureAt(place, `What this loop hands from round to round is beyond ${error.message}.`));
  }
}

/** The gate of `retry` on a workflow: gives the next attempt, if this one has failed and another may help. */
export function* nextAttempt(step: Step, reader: Reader, position: number[]): Waiting<StepInputs> {
  const ends = yield* reader.references(step.after, position);
  const current = yield* reader.reference(step.inputs[0] as Reference, position);
  if (current.state !== 'ok') return current;
  if (ends.some(({ state }) => state === 'unknown')) return unknown;
  const round = current.value as Round;
  const causes = ends.flatMap(causesIn);
  const inputs = round.attempts[round.number];
  const triesAgain = inputs && causes.length > 0 && !causes.some(({ accident }) => accident);
  return { ...current, value: [triesAgain ? { ...round, number: round.number + 1, inputs } : undefined] };
}

/** Also those of the failed items of an output along axes. */
function causesIn(result: StepResult | undefined): Dropped[] {
  if (result?.state === 'failed') return result.causes;
  if (result?.state !== 'ok' || !Array.isArray(result.value)) return [];
  return result.value.flatMap((item) => causesIn(originOf(item)));
}

/** Waits for a loop to end, and gives what the step that it reads came to in the last round. */
export function* lastRound(step: Step, reader: Reader, position: number[]): Waiting<StepInputs> {
  const rounds = yield* reader.list(position);
  if (rounds.state !== 'ok') return rounds;
  for (let round = 0; ; round++) {
    const gate = yield* reader.result(step.gathered[0]!.gate!, [...position, round]);
    if (gate.state !== 'ok') return gate;
    if (gate.value !== undefined) continue;
    const last = yield* reader.reference(step.inputs[0] as Reference, [...position, round]);
    return last.state === 'ok' ? { state: 'ok', value: [last.value], dropped: droppedIn([last, gate]) } : last;
  }
}
