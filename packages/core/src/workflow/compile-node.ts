import { couldFit, itemOf, listOf, typeName, type Schema } from '../schema/types.ts';
import { checkEntries } from './check-types.ts';
import { addStep, compileFile, type Frame } from './compile.ts';
import { portsOf } from './input-settings.ts';
import type { LinkedFile, LinkedNode } from './link.ts';
import { readConditions, readGather, readOnFailure, readResources } from './node-settings.ts';
import { driverAction, filesAsTextIn, outputType } from './node-types.ts';
import { allReferences, carriedAxes, referenceTo, type Axis, type Reference, type Step } from './plan.ts';
import { typedMap, type Typed } from './scope.ts';
import type { MapEntry, Tree } from './yaml-tree.ts';

/** Checks one node, adds its steps to the plan, and binds its name and those of its axes. */
export function compileNode(node: LinkedNode, frame: Frame): void {
  const { entry, target, settings, reader } = node;
  const { scope } = frame;
  const id = frame.prefix + entry.name;
  const opened = node.axes.map((axis) => openAxis(axis, node, frame));
  const named = readGather(node, scope, frame.axisNames);
  const gathered = named.flatMap(([axis]) => axis ?? []);

  const ports = target && ('definition' in target ? (target.definition.inputs as Schema) : portsOf(target.inputs));
  function readPorts(tree: Tree | undefined, complete: boolean): Typed {
    const read = (port: MapEntry): [string, Typed] => [
      port.name,
      scope.read(
        port,
        `${reader.about}, input "${port.name}"`,
        named.map(([axis]) => axis),
      ),
    ];
    const given = typedMap(
      tree?.entries ? tree : { value: {}, place: entry.namePlace },
      reader.entries(tree).map(read),
    );
    if (ports) checkEntries(given, ports, { about: reader.about, noun: 'input', complete }, reader.report);
    return given;
  }
  const given = readPorts(settings.with, true);
  const retries = reader
    .items(settings.retry)
    .map((tree) => typedMap(tree, [...new Map([...given.parts!, ...readPorts(tree, false).parts!])]));

  const outline = {
    id,
    gathered,
    skipsFailures: readOnFailure(node),
    conditions: readConditions(node, scope, gathered),
    inputs: [given.expression, ...retries.map(({ expression }) => expression)] as Step['inputs'],
    after: [referenceTo(frame.entry), ...opened.map(({ reference }) => reference)],
  };
  const broken = Boolean(given.broken) || opened.some((axis) => axis.broken) || gathered.length < named.length;
  if (!given.broken && !opened.some((axis) => axis.broken)) checkGather(named, allReferences(outline), node, frame);
  const resources = { ...frame.resources, ...readResources(node) };
  const cache = frame.cache && reader.flag(settings.cache) !== false;

  if (!target) return;
  if ('definition' in target) {
    const task = { kind: 'task' as const, ...target, resources, cache: cache && target.definition.cache !== false };
    const filesAsText = [given, ...retries].map((attempt) => filesAsTextIn(attempt, ports!));
    const action = driverAction(node) ?? { ...task, folder: frame.file.folder, filesAsText };
    const step = addStep(frame.plan, { ...outline, action });
    frame.plan.uses.set(step, target.uses);
    scope.bindPorts(entry.name, step, outputType(target, given), broken);
  } else {
    if (settings.retry)
      reader.complain(settings.retry, 'A workflow cannot be retried as a whole. Put "retry" on its nodes.');
    const step = addStep(frame.plan, {
      ...outline,
      action: { kind: 'inputs', schema: ports!, folder: frame.file.folder },
    });
    bindWorkflow(entry.name, target, { ...frame, entry: step, prefix: `${id}/`, resources, cache }, broken);
  }
}

function bindWorkflow(name: string, file: LinkedFile, frame: Frame, broken: boolean): void {
  const outputs = [...compileFile(file, frame)].map(
    ([port, { whole, type }]) => [port, { reference: referenceTo(whole), type, broken }] as const,
  );
  frame.scope.bindings.set(name, { ports: new Map(outputs) });
}

function openAxis(
  entry: MapEntry,
  { reader, axes }: LinkedNode,
  frame: Frame,
): { reference: Reference; broken?: boolean } {
  const about = `${reader.about}, axis "${entry.name}"`;
  const list = frame.scope.read(entry, about);
  const unopened = axes.slice(axes.indexOf(entry)).find(({ name }) => String(entry.value).split('.')[0] === `$${name}`);
  if (unopened && !frame.scope.bindings.has(unopened.name)) {
    reader.report(
      entry.place,
      about,
      `The axis "${unopened.name}" is not open yet. An entry of "each" may use only those before it.`,
    );
  } else if (!couldFit(list.type, listOf({}))) {
    reader.report(entry.place, about, `Expected a list to fan out over, got ${typeName(list.type)}.`);
  }
  const step = addStep(frame.plan, {
    id: frame.prefix + entry.name,
    inputs: [list.expression],
    after: [referenceTo(frame.entry)],
    action: { kind: 'list' },
  });
  const hidden = frame.entry.axes.some(({ name }) => name === entry.name);
  const axis = { name: hidden ? step.id : entry.name, list: step };
  const named = { reference: referenceTo(step, axis), type: itemOf(list.type), broken: list.broken };
  if (!frame.scope.bindings.has(entry.name)) frame.scope.bindings.set(entry.name, { axis: named });
  return named;
}

function checkGather(
  named: [Axis | undefined, Tree][],
  references: Reference[],
  { reader }: LinkedNode,
  frame: Frame,
): void {
  const carried = new Set(references.flatMap(carriedAxes));
  const open = [...carried].filter((axis) => !named.some(([gathered]) => gathered === axis));
  for (const [axis, { place, value }] of named) {
    if (!axis && !frame.axisNames.includes(String(value))) continue;
    const beneath = open.filter(({ list }) => axis && list.axes.includes(axis)).map(({ name }) => name);
    if (!axis || !carried.has(axis)) {
      const advice =
        open.length > 0 ? `They carry: ${open.map(({ name }) => name).join(', ')}.` : 'Remove it from "gather".';
      reader.report(
        place,
        reader.about,
        `None of this node's references carries the axis "${String(value)}". ${advice}`,
      );
    } else if (beneath.length > 0) {
      const all = [...named.map(([, tree]) => String(tree.value)), ...beneath].join(', ');
      reader.report(
        place,
        reader.about,
        `Cannot gather "${axis.name}" while "${beneath[0]}", opened beneath it, stays open. Write: gather: [${all}]`,
      );
    }
  }
}
