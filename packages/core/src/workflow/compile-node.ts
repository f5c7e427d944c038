import type { ResolvedNode } from '../plugin/plugin.ts';
import { holdsText, mayHoldText, readTexts } from '../schema/text-values.ts';
import { own, type Schema } from '../schema/types.ts';
import { checkEntries } from './check-types.ts';
import { checkGather, openAxis } from './compile-axes.ts';
import { addRepeat, addRetries, type AddBody } from './compile-loop.ts';
import { inContainer, readContainer, withVariables } from './environment-settings.ts';
import { portsOf } from './input-settings.ts';
import { pathsNamedIn } from './input-value.ts';
import type { LinkedFile, LinkedNode } from './link.ts';
import { readConditions, readGather, readOnFailure, readRetries } from './node-settings.ts';
import { driverAction, filesAsTextIn, outputType } from './node-types.ts';
import { addStep, addWhole, type Frame, type Outline } from './plan-builder.ts';
import {
  allReferences,
  mapExpression,
  referencesIn,
  referenceTo,
  type Axis,
  type Expression,
  type Step,
} from './plan.ts';
import { readResources } from './resource-settings.ts';
import { portsOfStep, typedMap, type Ports, type Scope, type Typed } from './scope.ts';
import { resolveScript } from './script-settings.ts';
import { ShapeReader } from './shape.ts';
import type { Tree } from './yaml-tree.ts';

/** Checks one node, adds its steps to the plan, and binds its name and those of its axes. */
export function compileNode(node: LinkedNode, frame: Frame): void {
  const { entry, settings, reader } = node;
  const { scope } = frame;
  const opened = node.axes.map((axis) => openAxis(axis, node, frame));
  const named = readGather(node, scope, frame.axisNames);
  const gathered = named.flatMap(([axis]) => axis ?? []);

  const readInputs = inputReader(
    node,
    frame,
    named.map(([axis]) => axis),
  );
  const given = withVariables(readInputs(settings.with, scope, true), node, frame, gathered);
  const retries = readRetries(node).map((tree) =>
    typedMap(tree, [...new Map([...given.parts!, ...readInputs(tree, scope).parts!])]),
  );
  const attempts = [given, ...retries];

  const resources = readResources(node, frame, gathered, attempts.length);
  const [firstComputed] = Object.keys(resources.computed[0]!);
  const computedResources: Expression | undefined =
    firstComputed === undefined ? undefined : { kind: 'list', items: resources.computed.map(mapExpression) };
  if (firstComputed && node.target && !('definition' in node.target)) {
    const message = 'A workflow passes on only fixed resources. Give it an input, and use that on the nodes inside.';
    reader.complain(settings.resources!.entries!.get(firstComputed)!, message);
  }

  const outline = {
    id: frame.prefix + entry.name,
    gathered,
    skipsFailures: readOnFailure(node),
    conditions: readConditions(settings.when, reader, scope, gathered),
    inputs: attempts.map(({ expression }) => expression) as Step['inputs'],
    after: [
      referenceTo(frame.entry),
      ...opened.map(({ reference }) => reference),
      ...(computedResources ? referencesIn(computedResources) : []),
    ],
  };
  const isReadable = !given.broken && !opened.some((axis) => axis.broken);
  if (isReadable) checkGather(named, allReferences(outline), node, frame);
  const inherited = {
    ...frame,
    resources: { ...frame.resources, ...resources.fixed },
    cache: frame.cache && reader.flag(settings.cache) !== false,
    container: readContainer(node, frame),
  };

  const target = node.script ? resolveScript(node.script, attempts, reader, frame.file.plugins) : node.target;
  if (!target) return;
  const addBody: AddBody = (body) =>
    'definition' in target
      ? addTask(body, { ...target, computedResources }, attempts, node, inherited)
      : addWorkflow(body, target, attempts, inherited);
  const ports = settings.repeat ? addRepeat({ outline, attempts, addBody }, node, frame, readInputs) : addBody(outline);
  if (!isReadable || gathered.length < named.length) for (const port of ports.values()) port.broken = true;
  scope.bindings.set(entry.name, { ports });
}

/** Makes the reader of a map of inputs: `with`, or what a retry or a round changes in it. */
function inputReader(
  { target, entry, reader }: LinkedNode,
  frame: Frame,
  gathered: (Axis | undefined)[],
): (tree: Tree | undefined, scope: Scope, complete?: boolean) => Typed {
  const ports = target && ('definition' in target ? (target.definition.inputs as Schema) : portsOf(target.inputs));
  return (tree, scope, complete = false) => {
    const parts = reader.entries(tree).map((port): [string, Typed] => {
      const about = `${reader.about}, input "${port.name}"`;
      const typed = scope.read(port, about, gathered);
      checkWrittenText(typed, own(ports?.properties, port.name) ?? {}, about, frame);
      return [port.name, typed];
    });
    const given = typedMap(tree?.entries ? tree : { value: {}, place: entry.namePlace }, parts);
    if (ports) checkEntries(given, ports, { about: reader.about, noun: 'input', complete }, reader.report);
    return given;
  };
}

/** Text that is written in the place of another type can be read before the run. */
function checkWrittenText({ expression, tree }: Typed, wanted: Schema, about: string, { plan, file }: Frame): void {
  if (expression.kind !== 'literal') return;
  for (const path of pathsNamedIn(wanted, expression.value, file.folder)) file.files.push(path);
  if (!holdsText(wanted, expression.value)) return;
  const setting = { read: file.plugins.readText, folder: file.folder };
  plan.slowChecks.push(() =>
    new ShapeReader(plan.report, about).attempt(tree, () => readTexts(wanted, expression.value, setting)),
  );
}

function addTask(
  outline: Outline,
  target: ResolvedNode & { computedResources?: Expression },
  attempts: Typed[],
  node: LinkedNode,
  frame: Frame,
): Ports {
  const { inputs, cache = true } = target.definition;
  const action = driverAction(node) ?? {
    kind: 'task',
    ...target,
    definition: inContainer(target.definition, frame.container),
    resources: frame.resources,
    cache: frame.cache && cache,
    folder: frame.file.folder,
    filesAsText: attempts.map((attempt) => filesAsTextIn(attempt, inputs)),
    readText: mayHoldText(inputs) ? frame.file.plugins.readText : undefined,
  };
  // A round of a loop has an outline of its own, which lacks these.
  const after = [
    ...new Set([...outline.after, ...(target.computedResources ? referencesIn(target.computedResources) : [])]),
  ];
  const step = addStep(frame.plan, { ...outline, after, action });
  frame.plan.uses.set(step, target.uses);
  return portsOfStep(step, outputType(target, attempts[0]!, node.reader));
}

function addWorkflow(outline: Outline, file: LinkedFile, attempts: Typed[], frame: Frame): Ports {
  const { plan } = frame;
  const schema = portsOf(file.inputs);
  const readText = mayHoldText(schema) ? file.plugins.readText : undefined;

  function addAttempt(attempt: Outline): { ports: Ports; findEnds(): Step[] } {
    const entry = addStep(plan, {
      ...attempt,
      action: { kind: 'inputs', schema, folder: frame.file.folder, readText },
    });
    const call = { ...frame, entry, prefix: `${outline.id}/` };
    const outputs = [...frame.compileFile(file, call)];
    return {
      ports: new Map(outputs.map(([port, { whole, type }]) => [port, { reference: referenceTo(whole), type }])),
      findEnds() {
        const steps = plan.steps.slice(entry.order);
        const read = new Set(steps.flatMap(allReferences).map(({ step }) => step));
        return steps.filter((step) => !read.has(step)).map((end) => addWhole(end, call));
      },
    };
  }
  return attempts.length > 1 ? addRetries(outline, attempts, addAttempt, plan) : addAttempt(outline).ports;
}
