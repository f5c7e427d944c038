// `env` and `container`: what surrounds the commands of a node.
import { resolve } from 'node:path';
import { variablesPort, type NodeDefinition } from '../plugin/plugin.ts';
import { imageShell, isUri } from '../plugin/program.ts';
import type { LinkedNode } from './link.ts';
import type { Frame } from './plan-builder.ts';
import type { Axis } from './plan.ts';
import { typedMap, type Typed } from './scope.ts';

/** The inputs, with `env` as one more. It is then keyed, retried and sent to a cluster as they are. */
export function withVariables(inputs: Typed, node: LinkedNode, { scope }: Frame, gathered: Axis[]): Typed {
  const {
    settings: { env },
    reader,
    target,
  } = node;
  if (!env) return inputs;
  if (target && !('definition' in target))
    reader.complain(env, 'A workflow takes no "env". Put it on the nodes inside.');
  else if (target?.definition.trivial) reader.complain(env, `${target.uses} starts no program, and so takes no "env".`);
  const variables = reader.entries(env).map((entry): [string, Typed] => {
    const { name, value, place } = entry;
    if (!/^[A-Za-z_]\w*$/.test(name))
      reader.complain(entry, `"${name}" cannot be a variable. Use letters, digits and _.`);
    // 1.10 and 007 are meant as they were typed.
    const typed = typeof value === 'number' ? place.source.text.slice(place.start, place.end) : value;
    return [name, scope.read({ ...entry, value: typed }, `${reader.about}, variable "${name}"`, gathered)];
  });
  return typedMap(inputs.tree, [...inputs.parts!, [variablesPort, typedMap(env, variables)]]);
}

/** The image in which a node runs: its own, or else that of the workflow around it, unless it has `conda`. */
export function readContainer(
  { settings, reader, target }: LinkedNode,
  { file, container }: Frame,
): string | undefined {
  const named = reader.text(settings.container);
  if (named === undefined) return settings.conda ? undefined : container;
  if (settings.conda) reader.complain(settings.container!, 'A script has "conda" or "container", not both.');
  if (target && 'definition' in target && target.definition.trivial) {
    reader.complain(settings.container!, `${target.uses} starts no program, and so takes no "container".`);
  }
  if (isUri(named)) return named;
  if (!/^[\w./~]/.test(named) || named.startsWith('$') || /^[\w./-]+(:[\w.-]+|@sha256:\w+)$/.test(named)) {
    reader.expected('the path of an image, or a URI such as docker://debian:12', settings.container);
  }
  file.files.push(resolve(file.folder, named));
  return resolve(file.folder, named);
}

/** The node with its programs taken from an image. ccsflow's own kernels stay outside. */
export function inContainer(definition: NodeDefinition, container: string | undefined): NodeDefinition {
  if (container === undefined || definition.trivial) return definition;
  const programs = [...(definition.programs ?? []), imageShell];
  return {
    ...definition,
    programs: programs.map((program) => (program.provide ? program : { ...program, container })),
  };
}
