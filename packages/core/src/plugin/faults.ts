// What is wrong with a user's plugin. One in plain JavaScript has had no type checker.
import { isAbsolute } from 'node:path';
import type { NodeDefinition, Plugin } from './plugin.ts';
import { isUri, type Program } from './program.ts';

export function faultsIn(plugin: Partial<Plugin> | undefined): string[] {
  if (!plugin?.nodes || typeof plugin.nodes !== 'object') return ['its default export must be { name, nodes }'];
  const named = typeof plugin.name === 'string' && /^\w[\w-]*$/.test(plugin.name);
  return [
    ...(named ? [] : ['its name must be letters, digits, _ and -']),
    ...Object.entries(plugin.nodes).flatMap(([name, node]) =>
      needsOfNode(node ?? {}).map((need) => `node "${name}" needs ${need}`),
    ),
  ];
}

function needsOfNode({
  run,
  version,
  inputs,
  outputs,
  resources = {},
  programs = [],
}: Partial<NodeDefinition>): string[] {
  const own = unmet({
    'a function "run"': typeof run === 'function',
    'a "version"': typeof version === 'number' || typeof version === 'string',
    'an object schema as "inputs"': inputs?.type === 'object',
    'an object schema as "outputs"': outputs?.type === 'object',
    'numbers as "resources" (cores, megabytes and seconds)': Object.values(resources).every(
      (amount) => amount === undefined || typeof amount === 'number',
    ),
    'a list as "programs"': Array.isArray(programs),
  });
  return [...own, ...[programs].flat().flatMap((program) => needsOfProgram(program ?? {}))];
}

function needsOfProgram({ name, executable, version, conda = [], container }: Partial<Program>): string[] {
  if (typeof name !== 'string') return ['each of its programs as { name, executable, version }'];
  return unmet({
    'an "executable"': typeof executable === 'string',
    'a function "version"': typeof version === 'function',
    'a list as "conda"': Array.isArray(conda),
    'an absolute path or a URI as "container"': container === undefined || isAbsolute(container) || isUri(container),
  }).map((need) => `${need} for the program "${name}"`);
}

function unmet(needs: Record<string, boolean>): string[] {
  return Object.keys(needs).filter((need) => !needs[need]);
}
