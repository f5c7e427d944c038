import { InputError } from '@ccsflow/base';
import type { PluginSet } from '../nodes/plugin-set.ts';
import { mayHoldText } from '../schema/text-values.ts';
import { listOf, mapOf, type Schema } from '../schema/types.ts';
import { findFaults } from '../schema/validate.ts';
import { InputSettings } from './file-schema.ts';
import { readInputValue } from './input-value.ts';
import type { WorkflowInput } from './plan.ts';
import type { Report } from './problems.ts';
import { ShapeReader } from './shape.ts';
import { readType } from './type-names.ts';
import type { MapEntry, Tree } from './yaml-tree.ts';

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
  const choices = reader.items(settings.choices).map(({ value }) => value);
  if (settings.columns && type !== 'table') reader.complain(settings.columns, '"columns" is only for the type table.');
  const schema =
    type === 'table'
      ? await readColumns(settings.columns, reader, plugins)
      : await readType(settings.type, reader, plugins, choices);

  const readText = mayHoldText(schema) ? plugins.readText : undefined;
  const input = { type, schema, description: reader.text(settings.description), readText };
  if (!settings.default) return { ...input, required: !reader.flag(settings.optional) };
  const { value: written, place } = settings.default;
  try {
    const value = await readInputValue(input, written, { folder });
    for (const fault of findFaults(schema, value)) report(place, reader.about, `The default does not fit: ${fault}.`);
    return { ...input, required: false, default: value };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report(place, reader.about, error.message);
    return { ...input, required: false };
  }
}

/** A table is a list of rows, and each row a map by the columns' names. */
async function readColumns(columns: Tree | undefined, reader: ShapeReader, plugins: PluginSet): Promise<Schema> {
  const fields: [string, Schema][] = [];
  for (const column of reader.entries(columns)) fields.push([column.name, await readType(column, reader, plugins)]);
  return listOf(fields.length > 0 ? mapOf(fields) : { type: 'object' });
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
