import { basename } from 'node:path';
import { digestFile, digestText } from '../files/digest.ts';
import type { ResolvedNode } from '../plugin/plugin.ts';
import type { LocatedProgram } from '../plugin/program.ts';
import { canonicalJson } from '../schema/canonical-json.ts';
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
    ...(source && { source: own(source.nodes, uses.slice(uses.indexOf('/') + 1)) ?? source.digest }),
    programs: Object.fromEntries(Object.values(programs).map(({ name, version }) => [name, version])),
    inputs: Object.fromEntries(
      Object.entries(inputs).map(([port, value]) => [
        port,
        describePort(own(definition.inputs.properties, port) ?? {}, value),
      ]),
    ),
    ...(filesAsText.length > 0 && {
      files: Object.fromEntries(filesAsText.map((path) => [path, `sha256:${digestFile(path)}`])),
    }),
  };
}

export function keyOf(ingredients: Ingredients): string {
  return digestText(canonicalJson(ingredients));
}

/** `keyedByName` marks a port whose node lets a program see the files' names. */
function describePort(schema: Schema & { keyedByName?: boolean }, value: unknown): string {
  const describeFile = (path: string): string =>
    `${schema.keyedByName ? `${basename(path)} ` : ''}sha256:${digestFile(path)}`;
  const json = canonicalJson(mapFiles(schema, value, describeFile));
  return json.length <= longestPlainInput ? json : `sha256:${digestText(json)}`;
}
