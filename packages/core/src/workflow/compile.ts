import { grouped } from '@ccsflow/base';
import { listOf } from '../schema/types.ts';
import { compileNode } from './compile-node.ts';
import { compilePublication } from './compile-publish.ts';
import { portsOf } from './input-settings.ts';
import { limits } from './limits.ts';
import type { LinkedFile } from './link.ts';
import { findOwners, orderNodes } from './order.ts';
import { addStep, addWhole, type Call, type CompiledOutput, type Frame } from './plan-builder.ts';
import { referenceTo } from './plan.ts';
import { portsOfStep, Scope } from './scope.ts';
import type { MapEntry } from './yaml-tree.ts';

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
  scope.bindings.set('inputs', { ports: portsOfStep(call.entry, portsOf(file.inputs)) });
  const axisNames = file.nodes.flatMap(({ axes }) => axes.map(({ name }) => name));
  const frame = { ...call, file, scope, axisNames, compileFile };
  for (const node of orderNodes(file.nodes, owners)) {
    if (plan.nodeCount > limits.nodes) return new Map();
    compileNode(node, frame);
  }
  for (const publication of file.publish) compilePublication(publication, frame);
  return new Map(file.outputs.map((output) => [output.name, compileOutput(output, frame)]));
}

function compileOutput(output: MapEntry, frame: Frame): CompiledOutput {
  const { expression, type } = frame.scope.read(output, `output "${output.name}"`);
  const item = addStep(frame.plan, {
    id: `${frame.prefix}outputs.${output.name}`,
    inputs: [expression],
    after: [referenceTo(frame.entry)],
    action: { kind: 'value' },
  });
  const whole = addWhole(item, frame);
  const items = listOf({ type: 'object', properties: { index: { type: 'object' }, value: type } });
  return { item, whole, type: whole === item ? type : items };
}
