// A loop is an axis that grows. Its first item comes from a `first-round` step, the node runs along it as along any
// other axis, a gate step gives each further item, and a `last-round` step closes it. Each item is a `Round`.
import { checkType } from './check-types.ts';
import { RepeatSettings } from './file-schema.ts';
import { limits } from './limits.ts';
import type { LinkedNode } from './link.ts';
import { readConditions } from './node-settings.ts';
import { addStep, type Frame, type Outline, type PlanInProgress } from './plan-builder.ts';
import {
  carriedAxes,
  conditionReferences,
  mapExpression,
  referencesIn,
  referenceTo,
  type Axis,
  type Expression,
  type Reference,
  type Step,
} from './plan.ts';
import { namesIn, type Binding, type Ports, type Scope, type Typed } from './scope.ts';
import { ShapeReader } from './shape.ts';
import type { Tree } from './yaml-tree.ts';

export interface Round {
  /** From 1. */
  number: number;
  limit: number;
  /** The inputs of each attempt, as the node's settings give them. */
  attempts: Record<string, unknown>[];
  /** This round's inputs. */
  inputs: Record<string, unknown>;
  /** The outputs of the round before that `until` asks for. */
  previous?: unknown;
  /** The size of all that rounds have handed on so far. */
  spent: number;
}

/** Adds the steps of a node or a workflow, and returns its outputs. */
export type AddBody = (outline: Outline) => Ports;

const defaultLimit: Expression = { kind: 'literal', value: 100 };

/** `repeat`: runs the body until a condition holds. */
export function addRepeat(
  { outline, attempts, addBody }: { outline: Outline; attempts: Typed[]; addBody: AddBody },
  node: LinkedNode,
  { plan, scope }: Frame,
  readInputs: (tree: Tree | undefined, scope: Scope) => Typed,
): Ports {
  const repeat = node.settings.repeat!;
  const reader = new ShapeReader(plan.report, `${node.reader.about}, repeat`);
  const settings = reader.settings(repeat, RepeatSettings);
  const limit = settings.limit && scope.read(settings.limit, reader.about, outline.gathered);
  if (limit) checkType(limit, { type: 'integer', minimum: 1, maximum: limits.rounds }, reader.about, plan.report);

  const axes = namesIn(repeat, scope.declared).flatMap(([name]) => axesOf(scope.bindings.get(name)));
  const axis = openRounds({ ...outline, axes }, 'round', limit?.expression ?? defaultLimit, plan);
  const changing = [...(settings.with?.entries?.keys() ?? [])];
  const inputs = attempts.map((attempt, at) => {
    const isOverridden = (port: string): boolean => attempt.parts!.get(port) !== attempts[0]!.parts!.get(port);
    const source = (port: string): string[] => (isOverridden(port) ? ['attempts', String(at)] : ['inputs']);
    return inputsFrom(axis, [...attempt.parts!.keys(), ...changing], source);
  });
  const ports = addBody({ id: outline.id, inputs: inputs as Step['inputs'], after: [fieldOfRound(axis)] });

  const afterRound = scope.including({
    ...unlessDeclared(scope, 'round', { axis: { reference: fieldOfRound(axis, 'number'), type: { type: 'integer' } } }),
    [node.entry.name]: { ports },
  });
  const withPrevious = afterRound.including(unlessDeclared(scope, 'previous', previousOutputs(axis, ports)));
  const conditions = readConditions(settings.until, reader, withPrevious, outline.gathered ?? []);
  const changes = readInputs(settings.with, afterRound);
  if (
    referencesIn(changes.expression)
      .flatMap(carriedAxes)
      .some((each) => outline.gathered?.includes(each))
  ) {
    reader.complain(settings.with!, 'This varies along an axis that the node gathers. Gather it in a node before.');
  }

  const compared = conditionReferences(conditions).filter(
    (each) => each.axis === axis && each.fields[0] === 'previous',
  );
  const previous = Object.fromEntries(compared.map(({ fields: [, port] }) => [port!, ports.get(port!)!.reference]));
  const bodySteps = stepsOf(ports);
  axis.gate = addStep(plan, {
    id: outline.id,
    conditions,
    inputs: [
      mapExpression({ round: fieldOfRound(axis), changes: changes.expression, previous: mapExpression(previous) }),
    ],
    // A failed task ends the loop, whatever `until` looks at. A workflow's outputs may each be skipped on their own.
    after: bodySteps.length === 1 ? [referenceTo(bodySteps[0]!)] : [],
    action: { kind: 'next-round', comparesRounds: compared.length > 0, place: (settings.until ?? repeat).place },
  });
  return closeRounds(axis, ports, plan);
}

/** `retry` on a workflow: runs all of it again with other inputs while any of its ends fails. */
export function addRetries(
  outline: Outline,
  attempts: Typed[],
  addAttempt: (outline: Outline) => { ports: Ports; findEnds(): Step[] },
  plan: PlanInProgress,
): Ports {
  const axis = openRounds(outline, 'attempt', { kind: 'literal', value: attempts.length }, plan);
  const names = attempts.flatMap(({ parts }) => [...parts!.keys()]);
  const inputs = inputsFrom(axis, names, () => ['inputs']);
  const { ports, findEnds } = addAttempt({ id: outline.id, inputs: [inputs], after: [fieldOfRound(axis)] });
  const after = findEnds().map((end) => referenceTo(end));
  axis.gate = addStep(plan, { id: outline.id, inputs: [fieldOfRound(axis)], after, action: { kind: 'next-attempt' } });
  return closeRounds(axis, ports, plan);
}

/** The node's own conditions and gathers apply here, once, and not in each round. */
function openRounds(outline: Outline, name: string, limit: Expression, plan: PlanInProgress): Axis {
  const inputs = mapExpression({ attempts: { kind: 'list', items: outline.inputs }, limit });
  const list = addStep(plan, { ...outline, inputs: [inputs], action: { kind: 'first-round' } });
  return { name: list.axes.some((outer) => outer.name === name) ? `${outline.id}/${name}` : name, list };
}

function closeRounds(axis: Axis, ports: Ports, plan: PlanInProgress): Ports {
  const lastOf = new Map(
    stepsOf(ports).map((step) => [
      step,
      addStep(plan, {
        id: axis.list.id,
        gathered: [axis],
        inputs: [referenceTo(step)],
        after: [referenceTo(axis.gate!)],
        action: { kind: 'last-round' },
      }),
    ]),
  );
  return new Map(
    [...ports].map(([name, port]) => [
      name,
      { ...port, reference: { ...port.reference, step: lastOf.get(port.reference.step)! } },
    ]),
  );
}

function fieldOfRound(axis: Axis, ...fields: string[]): Reference {
  return { ...referenceTo(axis.list, axis), fields };
}

/** `source` says where in a round a port's value is. */
function inputsFrom(axis: Axis, ports: string[], source: (port: string) => string[]): Expression {
  return mapExpression(Object.fromEntries(ports.map((port) => [port, fieldOfRound(axis, ...source(port), port)])));
}

function previousOutputs(axis: Axis, ports: Ports): Binding {
  return {
    ports: new Map(
      [...ports].map(([name, { type }]) => [name, { reference: fieldOfRound(axis, 'previous', name), type }]),
    ),
  };
}

function unlessDeclared(scope: Scope, name: string, binding: Binding): Record<string, Binding> {
  return scope.declared.includes(name) ? {} : { [name]: binding };
}

function stepsOf(ports: Ports): Step[] {
  return [...new Set([...ports.values()].map(({ reference }) => reference.step))];
}

function axesOf(binding: Binding | undefined): Axis[] {
  if (!binding) return [];
  return ('axis' in binding ? [binding.axis] : [...binding.ports.values()]).flatMap(({ reference }) =>
    carriedAxes(reference),
  );
}
