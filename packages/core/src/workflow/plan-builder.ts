import type { Resources } from '../plugin/resources.ts';
import type { Schema } from '../schema/types.ts';
import type { LinkedFile } from './link.ts';
import { allReferences, carriedAxes, inOpeningOrder, referenceTo, type Axis, type Step } from './plan.ts';
import type { Report } from './problems.ts';
import type { Scope } from './scope.ts';

export interface PlanInProgress {
  steps: Step[];
  /** For the steps that are nodes. */
  uses: Map<Step, string>;
  nodeCount: number;
  report: Report;
  /** Checks that have to wait for a file or a program. */
  slowChecks: (() => Promise<unknown>)[];
}

/** What one use of a workflow file inherits from the node that uses it. */
export interface Call {
  plan: PlanInProgress;
  /** The step that gives `$inputs`. All others come after it, and so take on its axes, and are skipped with it. */
  entry: Step;
  prefix: string;
  resources: Partial<Resources>;
  cache: boolean;
  /** The image's absolute path or URI. */
  container?: string;
}

export interface Frame extends Call {
  file: LinkedFile;
  scope: Scope;
  axisNames: string[];
  /** Adds the steps of a workflow that this one uses. */
  compileFile(file: LinkedFile, call: Call): Map<string, CompiledOutput>;
}

export interface CompiledOutput {
  item: Step;
  whole: Step;
  type: Schema;
}

/** A step before its action is chosen. `axes` are those that it runs along besides its references' own. */
export type Outline = Pick<Step, 'id' | 'inputs' | 'after'> &
  Partial<Pick<Step, 'axes' | 'gathered' | 'conditions' | 'skipsFailures'>>;

export function addStep({ steps }: PlanInProgress, outline: Outline & Pick<Step, 'action'>): Step {
  const { id, inputs, after, action, conditions = [], skipsFailures = false } = outline;
  const gathered = inOpeningOrder(outline.gathered ?? []);
  const carried: Axis[] = allReferences({ inputs, after, conditions }).flatMap(carriedAxes);
  const axes = inOpeningOrder([...carried, ...(outline.axes ?? [])]).filter((axis) => !gathered.includes(axis));
  const step = { id, order: steps.length, axes, gathered, skipsFailures, conditions, inputs, after, action };
  steps.push(step);
  return step;
}

/** A step that gives all of `item` for one use of a workflow: a list of `{ index, value }` if it has axes of its own. */
export function addWhole(item: Step, { plan, entry, prefix }: Pick<Call, 'plan' | 'entry' | 'prefix'>): Step {
  const gathered = item.axes.filter((axis) => !entry.axes.includes(axis));
  if (gathered.length === 0) return item;
  const names = gathered.map(({ list }) => list.id.slice(prefix.length));
  const action = { kind: 'items' as const, names };
  return addStep(plan, { id: item.id, after: [referenceTo(entry)], gathered, inputs: [referenceTo(item)], action });
}
