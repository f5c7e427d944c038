import type { Place } from '../errors/place.ts';
import type { NodeDefinition, ResolvedNode } from '../plugin/plugin.ts';
import type { Resources } from '../plugin/resources.ts';
import type { TextReader } from '../schema/text-values.ts';
import type { Schema } from '../schema/types.ts';
import type { Formula } from './expression/formula.ts';

export interface Axis {
  /** Its name in an index. */
  name: string;
  /** Gives the items. The axes of this step are the ones that the axis lies beneath. */
  list: Step;
  /** Makes it the rounds of a loop: after each round, this step gives the next item, or none. */
  gate?: Step;
}

/** What a step gave, or with `axis`, the current item of the list that it gave. */
export interface Reference {
  kind: 'reference';
  step: Step;
  axis?: Axis;
  fields: string[];
  /** It stands for the item's position along `axis`, not for the item. */
  isPosition?: boolean;
  /** As it was written. */
  text: string;
}

export interface Computation {
  kind: 'computation';
  formula: Formula;
  operands: Reference[];
  /** The types of the operands, if it may put a file's path into text. */
  filesWithin?: Schema[];
}

export type Expression =
  | Reference
  | Computation
  | { kind: 'literal'; value: unknown }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'map'; entries: [string, Expression][] };

export interface Condition {
  value: Expression;
  /** Absent where the value itself is true or false. */
  other?: Expression;
  negated: boolean;
}

export interface TaskAction extends ResolvedNode {
  kind: 'task';
  resources: Partial<Resources>;
  /** For each attempt, a map of those that are worked out. Its references are among the step's `after`. */
  computedResources?: Expression;
  /** What they came to for one task. */
  attemptResources?: Partial<Resources>[];
  cache: boolean;
  /** Where relative paths start. */
  folder: string;
  /** For each attempt, where its inputs have a `file` although the node's schema has none. */
  filesAsText?: Schema[];
  /** Files whose paths may be in one task's inputs, although no type shows it. */
  filesBehindText?: string[];
  /** Present if a port's type can be given as text. */
  readText?: TextReader;
}

export interface PublishAction {
  kind: 'publish';
  /** Whether the value is the path of a file or a folder to copy, or a list of them. */
  files?: 'one' | 'several';
  /** Of a table, those that its type declares. */
  columns: string[];
  /** The name, if it has no expression. */
  fixedName?: string;
  place: Place;
}

/** Only a task is run, cached and counted. The other kinds pass values on within the driver. */
export type Action =
  | TaskAction
  | { kind: 'inputs'; schema: Schema; folder: string; readText?: TextReader }
  | { kind: 'list'; pairsLists: boolean; place: Place }
  | { kind: 'value' }
  | { kind: 'first' }
  | { kind: 'installed'; node: NodeDefinition }
  | { kind: 'items'; names: string[] }
  | PublishAction
  // The parts of a loop, which compile-loop.ts puts together.
  | { kind: 'first-round' }
  | { kind: 'next-round'; comparesRounds: boolean; place: Place }
  | { kind: 'next-attempt' }
  | { kind: 'last-round' };

/** The unit of a checked workflow. It is evaluated once at each position along its axes. */
export interface Step {
  /** The node, axis or output that it belongs to. */
  id: string;
  /** Its place in `Workflow.steps`, after all that it needs. */
  order: number;
  /** Outermost first. */
  axes: Axis[];
  gathered: Axis[];
  skipsFailures: boolean;
  conditions: Condition[];
  /** One for each attempt. */
  inputs: [Expression, ...Expression[]];
  /** What must have succeeded although no input refers to it: the inputs of its workflow, and its own axes. */
  after: Reference[];
  action: Action;
}

export interface WorkflowInput {
  type: string;
  schema: Schema;
  required: boolean;
  default?: unknown;
  /** What the user should know about how the default was read. */
  defaultNotes?: string[];
  description?: string;
  /** Present if its type can be given as text. */
  readText?: TextReader;
}

/** A checked workflow, with the workflows that it uses written out. */
export interface Workflow {
  name: string;
  description?: string;
  /** An absolute path. */
  file: string;
  /** The same, as it was given. */
  named: string;
  sources: Record<string, string>;
  /** The other files that it may read: plugins, scripts, environments, images and data. */
  files: string[];
  inputs: Record<string, WorkflowInput>;
  /** `item` gives the output at each position, and `whole` all of it. */
  outputs: Record<string, { axes: string[]; item: Step; whole: Step }>;
  graph: WorkflowGraph;
  /** The first takes the workflow's inputs. */
  steps: Step[];
}

export function referencesIn(expression: Expression): Reference[] {
  switch (expression.kind) {
    case 'literal':
      return [];
    case 'reference':
      return [expression];
    case 'computation':
      return expression.operands;
    case 'list':
      return expression.items.flatMap(referencesIn);
    case 'map':
      return expression.entries.flatMap(([, value]) => referencesIn(value));
  }
}

export function computationsIn(expression: Expression): Computation[] {
  if (expression.kind === 'list') return expression.items.flatMap(computationsIn);
  if (expression.kind === 'map') return expression.entries.flatMap(([, value]) => computationsIn(value));
  return expression.kind === 'computation' ? [expression] : [];
}

export function mapExpression(entries: Record<string, Expression>): Expression {
  return { kind: 'map', entries: Object.entries(entries) };
}

export function conditionReferences(conditions: Condition[]): Reference[] {
  return conditions.flatMap(({ value, other }) => [...referencesIn(value), ...(other ? referencesIn(other) : [])]);
}

export function allReferences(step: Pick<Step, 'conditions' | 'inputs' | 'after'>): Reference[] {
  return [...conditionReferences(step.conditions), ...step.after, ...step.inputs.flatMap(referencesIn)];
}

export function carriedAxes({ step, axis }: Reference): Axis[] {
  return axis ? [...step.axes, axis] : step.axes;
}

export function inOpeningOrder(axes: Axis[]): Axis[] {
  return [...new Set(axes)].sort((a, b) => a.list.order - b.list.order);
}

export function referenceTo(step: Step, axis?: Axis): Reference {
  return { kind: 'reference', step, axis, fields: [], text: `$${axis?.name ?? step.id}` };
}

export interface GraphNode {
  /** Inside a workflow used as a node, `outer/inner`. */
  id: string;
  uses: string;
  /** The axes along which it runs, outermost first. */
  axes: string[];
  opens: string[];
  gathers: string[];
  conditional: boolean;
  /** The ids of the nodes whose results it takes. */
  needs: string[];
  /** Names; the run's `programs` has the versions. */
  programs: string[];
  /** In a run's record: the numbers, flags and short text (or an object's `name`) that all its tasks were given. */
  settings?: Record<string, string | number | boolean>;
}

/** A workflow with the workflows that it uses written out. Nodes are in an order in which they could run. */
export interface WorkflowGraph {
  nodes: GraphNode[];
  /** The nodes from which each output comes. */
  outputs: Record<string, string[]>;
}
