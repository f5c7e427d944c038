import { basename } from 'node:path';
import { digestFile, digestText } from '../files/digest.ts';
import type { NodeDefinition, ResolvedNode } from '../plugin/plugin.ts';
import { imageShell, type LocatedProgram } from '../plugin/program.ts';
import { canonicalJson, inJson } from '../schema/canonical-json.ts';
import { mapFiles } from '../schema/file-ports.ts';
import { own, type Schema } from '../schema/types.ts';

/** All that a key is made from. It is stored with the result, so that a miss can be explained. */
export interface Ingredients {
  /** `plugin/node`, not the id in the workflow: two workflows share the work that they have in common. */
  uses: string;
  /** Raised by the node's author when the same inputs would give another result. */
  version: number;
  /** For a local or npm plugin, whose author cannot be relied on to raise the version at each edit. */
  source?: string;
  /** Versions, not paths: another copy of the same program gives the same result. */
  programs: Record<string, string>;
  /** Each port's JSON, or the hash of it where that is long. Files stand as the hash of their content. */
  inputs: Record<string, string>;
  /** The content, by path, of each `file` that a workflow gave where the node takes text, such as in a command. */
  files?: Record<string, string>;
}

const longestPlainInput = 200;

export function ingredientsOf(
  { uses, definition, source }: ResolvedNode,
  inputs: Record<string, unknown>,
  programs: Record<string, LocatedProgram>,
  filesAsText: string[] = [],
): Ingredients {
  return {
    uses,
    version: definition.versionFor?.(inputs) ?? definition.version,
    ...(source && { source: own(source.code?.nodes, nameOf(uses)) ?? source.code?.whole ?? source.digest }),
    programs: describePrograms(programs),
    inputs: describePorts(definition, inputs),
    ...(filesAsText.length > 0 && {
      files: Object.fromEntries(filesAsText.map((path) => [path, `sha256:${digestFile(path)}`])),
    }),
  };
}

export function keyOf(ingredients: Ingredients): string {
  return digestText(canonicalJson(ingredients));
}

/** The keys under which ccsflow 0.1 stored the task of a local or npm plugin. Each holds while its hash is the same. */
export function earlierKeysOf({ uses, source }: ResolvedNode, ingredients: Ingredients): string[] {
  const digests = source?.code ? [own(source.withRemarks, nameOf(uses)), source.digest] : [];
  return digests.flatMap((digest) => (digest === undefined ? [] : keyOf({ ...ingredients, source: digest })));
}

/** The ingredients that a task had when the files that it is given as text lay at other paths. */
export function withPathsChanged(
  { definition }: ResolvedNode,
  inputs: Record<string, unknown>,
  ingredients: Ingredients,
  paths: Map<string, string>,
): Ingredients {
  const change = (json: string): string =>
    [...paths].reduce((text, [now, then]) => text.replaceAll(inJson(now), () => inJson(then)), json);
  const files = Object.entries(ingredients.files ?? {}).map(([path, digest]) => [paths.get(path) ?? path, digest]);
  return { ...ingredients, inputs: describePorts(definition, inputs, change), files: Object.fromEntries(files) };
}

function describePorts(
  definition: NodeDefinition,
  inputs: Record<string, unknown>,
  change = (json: string): string => json,
): Record<string, string> {
  const described = Object.entries(inputs).map(([port, value]) => {
    const json = change(portAsJson(own(definition.inputs.properties, port) ?? {}, value));
    return [port, json.length <= longestPlainInput ? json : `sha256:${digestText(json)}`];
  });
  return Object.fromEntries(described);
}

function nameOf(uses: string): string {
  return uses.slice(uses.indexOf('/') + 1);
}

/** An image's libraries count as much as the program in it. */
function describePrograms(programs: Record<string, LocatedProgram>): Record<string, string> {
  const nodesImage = programs[imageShell.name]?.container?.digest;
  const versions = Object.values(programs).flatMap(({ name, version, container }) => [
    [name, name === imageShell.name ? (nodesImage ?? version) : version],
    ...(container && container.digest !== nodesImage ? [[`${name}'s image`, container.digest]] : []),
  ]);
  return Object.fromEntries(versions);
}

/** `keyedByName` marks a port whose node lets a program see the files' names. */
function portAsJson(schema: Schema & { keyedByName?: boolean }, value: unknown): string {
  const describeFile = (path: string): string =>
    `${schema.keyedByName ? `${basename(path)} ` : ''}sha256:${digestFile(path)}`;
  return canonicalJson(mapFiles(schema, value, describeFile));
}
