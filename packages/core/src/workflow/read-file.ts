import { readFileSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { grouped, InputError } from '@ccsflow/base';
import { placeWithin, type Place } from '../errors/place.ts';
import { decodeUnicode } from '../files/text.ts';
import { nodeKinds, NodeSettings, workflowSchema } from './file-schema.ts';
import { limits } from './limits.ts';
import type { Report } from './problems.ts';
import { ShapeReader } from './shape.ts';
import { parseTree, type MapEntry, type Tree } from './yaml-tree.ts';

export interface NodeEntry {
  entry: MapEntry;
  uses?: string;
  settings: Record<string, MapEntry | undefined>;
  axes: MapEntry[];
  reader: ShapeReader;
}

/** A workflow file in its parts, of which only the outline has been checked. */
export interface WorkflowFile {
  source: Place['source'];
  name: string;
  description?: string;
  plugins: Tree[];
  inputs: MapEntry[];
  nodes: NodeEntry[];
  publish: MapEntry[];
  outputs: MapEntry[];
}

export function namesWorkflow(uses: string): boolean {
  return /^\.{0,2}\/|\.(ya?ml|json)$/.test(uses);
}

/** The text of a workflow, or of a file that it names. Throws if there is none, and reports one that is unfit. */
export function readSource(file: string, report: Report): Place['source'] | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new InputError(`${file}: ${stats ? 'this is not a file' : 'there is no such file'}.`);
  if (stats.size > limits.fileBytes) {
    const message = `The file has ${grouped(stats.size)} bytes, beyond the limit of ${grouped(limits.fileBytes)}. Pass long lists as inputs.`;
    report({ source: { file, text: '' }, start: 0, end: 0 }, '', message);
    return undefined;
  }
  const source = { file, text: decodeUnicode(readFileSync(file)).replace(/\r\n?/g, '\n') };
  if (source.text.includes('\0')) {
    report({ source: { file, text: '' }, start: 0, end: 0 }, '', 'This is not plain text. Save the file as UTF-8.');
    return undefined;
  }
  return source;
}

/** Throws if there is no such file. Returns undefined, having reported why, if nothing can be made of it. */
export function readWorkflowFile(file: string, report: Report): WorkflowFile | undefined {
  const source = readSource(file, report);
  const tree = source && parseTree(source, report);
  if (!tree) return undefined;
  if (source.text.includes(unreadable)) reportUnreadable(tree, report);
  const reader = new ShapeReader(report, '');
  const { name, description, plugins, inputs, nodes, publish, outputs } = reader.settings(tree, workflowSchema());
  return {
    source,
    name: reader.text(name) ?? basename(file, extname(file)),
    description: reader.text(description),
    plugins: reader.items(plugins).filter((plugin) => reader.text(plugin) !== undefined),
    inputs: reader.entries(inputs),
    nodes: reader.entries(nodes).map((entry) => readNode(entry, report)),
    publish: reader.entries(publish),
    outputs: reader.entries(outputs),
  };
}

/** What a letter of another encoding turns into. */
const unreadable = '\uFFFD';

/** It does no harm in a comment or a description, but it would in a value or a script. */
function reportUnreadable({ value, place, items, entries }: Tree, report: Report): void {
  if (typeof value === 'string' && value.includes(unreadable)) {
    const message = 'This character cannot be read. Save the file as UTF-8.';
    report(placeWithin(place, value, value.indexOf(unreadable)), '', message);
  }
  const parts = items ?? [...(entries?.values() ?? [])].filter(({ name }) => name !== 'description');
  for (const part of parts) reportUnreadable(part, report);
}

function readNode(entry: MapEntry, report: Report): NodeEntry {
  const reader = new ShapeReader(report, `node "${entry.name}"`);
  const settings = reader.settings(entry, NodeSettings);
  const [kind, otherKind] = nodeKinds.flatMap((key) => settings[key] ?? []);
  if (!kind && (entry.entries || entry.value === null)) {
    reader.complain(entry, 'Missing key "uses", or a script under "python" or "shell".');
  }
  if (otherKind) reader.complain(otherKind, `A node has "${kind!.name}" or "${otherKind.name}", not both.`);
  for (const stray of kind?.name === 'uses' ? [settings.conda, settings.outputs] : []) {
    if (stray) reader.complain(stray, `"${stray.name}" is only for a script, under "python" or "shell".`);
  }
  return { entry, uses: reader.text(settings.uses), settings, axes: reader.entries(settings.each), reader };
}
