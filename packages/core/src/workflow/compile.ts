import type { Resources } from '../plugin/plugin.ts';
import { listOf, type Schema } from '../schema/types.ts';
import { compileNode } from './compile-node.ts';
import { portsOf } from './input-settings.ts';
import { grouped, limits } from './limits.ts';
import type { LinkedFile } from './link.ts';
import { findOwners, orderNodes } from './order.ts';
import { allReferences, carriedAxes, inOpeningOrder, referenceTo, type Step } from './plan.ts';
import type { Report } from './problems.ts';
import { Scope } from './scope.ts';
import type { MapEntry } from './yaml-tree.ts';

export interface PlanInProgress {
  steps: Step[];
  /** For the steps that are nodes. */
  uses: Map<Step, string>;
  nodeCount: number;
  report: Report;
}

/** What one use of a workflow file inherits from the node that uses it. */
export interface Call {
  plan: PlanInProgress;
  /** The step that gives `$inputs`. All others come after it, and so take on its axes, and are skipped with it. */
  entry: Step;
  prefix: string;
  resources: Partial<Resources>;
  cache: boolean;
}

export interface Frame extends Call {
  file: LinkedFile;
  scope: Scope;
  axisNames: string[];
}

export interface CompiledOutput {
  item: Step;
  whole: Step;
  type: Schema;
}

type Outline = Pick<Step, 'id' | 'inputs' | 'after' | 'action'> & Partial<Step>;

export function addStep({ steps }: PlanInProgress, outline: Outline): Step {
  const { id, inputs, after, action, conditions = [], skipsFailures = false } = outline;
  const gathered = inOpeningOrder(outline.gathered ?? []);
  const carried = inOpeningOrder(allReferences({ inputs, after, conditions }).flatMap(carriedAxes));
  const axes = carried.filter((axis) => !gathered.includes(axis));
  const step = { id, order: steps.length, axes, gathered, skipsFailures, conditions, inputs, after, action };
  steps.push(step);
  return step;
}

/** Adds the steps of one use of a workflow file to the plan. */
export function compileFile(file: LinkedFile, call: Call): Map<string, CompiledOutput> {
  const { plan } = call;
  const firstTooMany = file.nodes[limits.nodes - plan.nodeCount];
  firstTooMany?.reader.complain(
    firstTooMany.entry,
    `The workflow, with those that it uses, is beyond the limit of ${grouped(limits.nodes)} nodes. Use "each" to repeat a node.`,
  );
  plan.nodeCount += file.nodes.length;
  if (plan.nodeCount > limits.nodes) return new Map();

  const owners = findOwners(file.nodes);
  const scope = new Scope(owners.keys(), plan.report);
  scope.bindPorts('inputs', call.entry, portsOf(file.inputs));
  const frame = { ...call, file, scope, axisNames: file.nodes.flatMap(({ axes }) => axes.map(({ name }) => name)) };
  for (const node of orderNodes(file.nodes, owners, plan.report)) {
    if (plan.nodeCount > limits.nodes) return new Map();
    compileNode(node, frame);
  }
  return new Map(file.outputs.map((output) => [output.name, compileOutput(output, frame)]));
}

function compileOutput(output: MapEntry, { plan, scope, entry, prefix }: Frame): CompiledOutput {
  const { expression, type } = scope.read(output, `output "${output.name}"`);
  const shared = { id: `${prefix}outputs.${output.name}`, after: [referenceTo(entry)] };
  const item = addStep(plan, { ...shared, inputs: [expression], action: { kind: 'value' } });
  const gathered = item.axes.filter((axis) => !entry.axes.includes(axis));
  if (gathered.length === 0) return { item, whole: item, type };
  const names = gathered.map(({ list }) => list.id.slice(prefix.length));
  const whole = addStep(plan, { ...shared, gathered, inputs: [referenceTo(item)], action: { kind: 'items', names } });
  return { item, whole, type: listOf({ type: 'object', properties: { index: { type: 'object' }, value: type } }) };
}
