import { couldFit, itemOf, listOf, mapOf, typeName } from '../schema/types.ts';
import type { LinkedNode } from './link.ts';
import { addStep, type Frame } from './plan-builder.ts';
import { carriedAxes, referenceTo, type Axis, type Reference } from './plan.ts';
import { namesIn, type Named } from './scope.ts';
import type { MapEntry, Tree } from './yaml-tree.ts';

/** Reads one entry of `each`: a list, or a map of lists whose items go together. */
export function openAxis(entry: MapEntry, { reader, axes }: LinkedNode, frame: Frame): Named {
  const { scope } = frame;
  const about = `${reader.about}, axis "${entry.name}"`;
  const given = scope.read(entry, about);
  const paired = entry.entries?.size ? [...given.parts!] : undefined;
  const used = namesIn(entry, scope.declared).map(([name]) => name);
  const unopened = axes.slice(axes.indexOf(entry)).find(({ name }) => used.includes(name) && !scope.bindings.has(name));
  if (unopened) {
    const message = `The axis "${unopened.name}" is not open yet. An entry of "each" may use only those before it.`;
    reader.report(entry.place, about, message);
  }
  for (const { type, tree } of paired?.map(([, list]) => list) ?? [given]) {
    if (couldFit(type, listOf({}))) continue;
    const isPattern = typeof tree.value === 'string' && /^[^$]*\*/.test(tree.value);
    const advice = isPattern ? ` A glob goes in an input: { type: 'file[]', default: '${tree.value}' }` : '';
    reader.report(tree.place, about, `Expected a list to fan out over, got ${typeName(type)}.${advice}`);
  }
  const lengths = new Set(paired?.flatMap(([, { tree }]) => tree.items?.length ?? []));
  if (lengths.size > 1) {
    reader.report(
      entry.place,
      about,
      `Lists that are paired must be of equal length, but these have ${[...lengths].join(' and ')} items.`,
    );
  }
  const step = addStep(frame.plan, {
    id: frame.prefix + entry.name,
    inputs: [given.expression],
    after: [referenceTo(frame.entry)],
    action: { kind: 'list', pairsLists: paired !== undefined, place: entry.place },
  });
  const hidden = frame.entry.axes.some(({ name }) => name === entry.name);
  const axis = { name: hidden ? step.id : entry.name, list: step };
  const type = paired ? mapOf(paired.map(([name, list]) => [name, itemOf(list.type)])) : itemOf(given.type);
  const named = { reference: referenceTo(step, axis), type, broken: given.broken };
  if (!scope.bindings.has(entry.name)) scope.bindings.set(entry.name, { axis: named });
  return named;
}

export function checkGather(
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
      reader.reportAt(place, `None of this node's references carries the axis "${String(value)}". ${advice}`);
    } else if (beneath.length > 0) {
      const all = [...named.map(([, tree]) => String(tree.value)), ...beneath].join(', ');
      reader.reportAt(
        place,
        `Cannot gather "${axis.name}" while "${beneath[0]}", opened beneath it, stays open. Write: gather: [${all}]`,
      );
    }
  }
}
