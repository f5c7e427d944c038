import { resolve } from 'node:path';
import { suggest } from '../errors/suggest.ts';
import type { PluginSet } from '../nodes/plugin-set.ts';
import { mapFiles } from '../schema/file-ports.ts';
import { anything, basicTypes, listOf, own, type Schema } from '../schema/types.ts';
import { findFaults } from '../schema/validate.ts';
import { InputSettings } from './file-schema.ts';
import type { WorkflowInput } from './plan.ts';
import type { Report } from './problems.ts';
import { ShapeReader } from './shape.ts';
import type { MapEntry } from './yaml-tree.ts';

interface Surroundings {
  plugins: PluginSet;
  folder: string;
  report: Report;
}

/** Reads one entry of `inputs`, which may be just the type's name. */
export async function readInputSettings(
  entry: MapEntry,
  { plugins, folder, report }: Surroundings,
): Promise<WorkflowInput> {
  const reader = new ShapeReader(report, `input "${entry.name}"`);
  const settings: Record<string, MapEntry | undefined> =
    typeof entry.value === 'string' ? { type: entry } : reader.settings(entry, InputSettings);
  const type = reader.text(settings.type) ?? 'any';
  const [, base = type, brackets = ''] = /^(.+?)((?:\[\])*)$/.exec(type) ?? [];
  let schema: Schema | undefined = own(basicTypes, base) ?? (await plugins.type(base));
  if (!schema) {
    const known = Object.keys({ ...basicTypes, ...(await plugins.allTypes()) });
    report(settings.type!.place, reader.about, `Unknown type "${base}". ${suggest(base, known)}`);
    schema = anything;
  }
  const choices = reader.items(settings.choices).map(({ value }) => value);
  if (choices.length > 0) schema = { ...schema, enum: choices };
  for (let depth = 0; depth < brackets.length / 2; depth++) schema = listOf(schema);

  const input = { type, schema, description: reader.text(settings.description) };
  if (!settings.default) return { ...input, required: !reader.flag(settings.optional) };
  const { value, place } = settings.default;
  for (const fault of findFaults(schema, value)) report(place, reader.about, `The default does not fit: ${fault}.`);
  return { ...input, required: false, default: mapFiles(schema, value, (path) => resolve(folder, path)) };
}

/** The schema of all of a workflow's inputs, as if they were a node's ports. */
export function portsOf(inputs: Record<string, WorkflowInput>): Schema {
  const entries = Object.entries(inputs);
  return {
    type: 'object',
    properties: Object.fromEntries(
      entries.map(([name, input]) => [
        name,
        'default' in input ? { ...input.schema, default: input.default } : input.schema,
      ]),
    ),
    required: entries.filter(([, { required }]) => required).map(([name]) => name),
    additionalProperties: false,
  };
}
