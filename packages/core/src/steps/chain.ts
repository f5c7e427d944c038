import { resourcesAskedFor, type Resources } from '../plugin/resources.ts';
import {
  allReferences,
  conditionReferences,
  referencesIn,
  type Axis,
  type Step,
  type TaskAction,
} from '../workflow/plan.ts';
import { fieldOf } from './values.ts';

/** The short steps with which each item of an outermost axis begins. A worker can take an item through them alone. */
export interface Chain {
  axis: Axis;
  steps: Step[];
  /** The steps without axes that they read, besides the axis's list. */
  needs: Step[];
  /** Those whose results the driver needs, for later steps or as outputs. */
  gives: Step[];
  /** Those of the outputs that go straight to the run's record. */
  onlyRecorded: Step[];
}

export type TaskStep = Step & { action: TaskAction };

const longestShortSeconds = 30;

/** `steps` are all that the run evaluates. `isTaken` says whether the executor would run this task inside a chain. */
export function chainsOf(steps: Step[], outputs: Step[], isTaken: (step: TaskStep) => boolean): Chain[] {
  const axes = new Set(steps.flatMap(({ axes: [outermost] }) => (outermost && !outermost.gate ? outermost : [])));
  return [...axes].flatMap((axis) => {
    const outside = withAllAfter(steps, (step) => step.action.kind === 'items' || step.gathered.includes(axis));
    const members = new Set(
      steps.filter((step) => step.axes[0] === axis && !outside.has(step) && isShort(step, isTaken)),
    );
    // A loop's steps need its gate, which comes after them, so one pass is not enough.
    for (let before = Infinity; members.size < before;) {
      before = members.size;
      for (const step of members)
        if (readBy(step).some((read) => read.axes.length > 0 && !members.has(read))) members.delete(step);
    }
    if (tasksAmong([...members]).every(({ action }) => action.definition.trivial)) return [];
    return chainOf(axis, [...members], steps, outputs);
  });
}

function chainOf(axis: Axis, members: Step[], steps: Step[], outputs: Step[]): Chain {
  const readLater = steps.filter((step) => !members.includes(step)).flatMap(readBy);
  const read = new Set(members.flatMap(readBy));
  // The failure of a step that nothing reads is a failure of the run.
  const gives = members.filter((step) => readLater.includes(step) || outputs.includes(step) || !read.has(step));
  const needs = [...read].filter((step) => step.axes.length === 0 && step !== axis.list);
  return { axis, steps: members, needs, gives, onlyRecorded: [] };
}

export function tasksAmong(steps: Step[]): TaskStep[] {
  return steps.filter((step): step is TaskStep => step.action.kind === 'task');
}

/** One core, and the memory of its largest task. */
export function resourcesOfChain({ steps }: Chain): Resources {
  const memories = tasksAmong(steps).map(({ action }) => resourcesAskedFor(action).memory);
  return { cores: 1, memory: Math.max(...memories) };
}

/** Only the fields that the chain reads: the workflow's inputs, for one, hold the whole list of items. */
export function partRead({ steps }: Chain, needed: Step, value: unknown): unknown {
  const names = steps
    .flatMap(({ conditions, inputs }) => [...conditionReferences(conditions), ...inputs.flatMap(referencesIn)])
    .filter(({ step }) => step === needed)
    .map(({ fields }) => fields[0]);
  return names.includes(undefined) ? value : Object.fromEntries(names.map((name) => [name, fieldOf(value, name!)]));
}

function isShort(step: Step, isTaken: (step: TaskStep) => boolean): boolean {
  const { action } = step;
  if (action.kind !== 'task') return action.kind !== 'publish' && action.kind !== 'installed';
  const { trivial, typicalSeconds = Infinity } = action.definition;
  return (trivial || typicalSeconds <= longestShortSeconds) && !action.computedResources && isTaken(step as TaskStep);
}

function readBy(step: Step): Step[] {
  const axes = [...step.axes, ...step.gathered];
  return [
    ...allReferences(step).map((reference) => reference.step),
    ...axes.flatMap(({ list, gate = list }) => [list, gate]),
  ];
}

function withAllAfter(steps: Step[], isFirst: (step: Step) => boolean): Set<Step> {
  const found = new Set(steps.filter(isFirst));
  for (let before = 0; found.size > before;) {
    before = found.size;
    for (const step of steps) if (readBy(step).some((read) => found.has(read))) found.add(step);
  }
  return found;
}
