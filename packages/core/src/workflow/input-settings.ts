import { resolve } from 'node:path';
import type { PluginSet } from '../nodes/plugin-set.ts';
import { mayHoldText } from '../schema/text-values.ts';
import type { Schema } from '../schema/types.ts';
import { findFaults } from '../schema/validate.ts';
import { InputSettings } from './file-schema.ts';
import { fileNamedBy, readInputValue } from './input-value.ts';
import type { WorkflowInput } from './plan.ts';
import type { Report } from './problems.ts';
import { ShapeReader } from './shape.ts';
import { readDeclaredType } from './type-names.ts';
import type { MapEntry } from './yaml-tree.ts';

/** Of the workflow file that is being read. */
export interface Surroundings {
  plugins: PluginSet;
  folder: string;
  /** Is given the other files that the workflow names. */
  files: string[];
  report: Report;
}

/** Reads one entry of `inputs`, which may be just the type's name. */
export async function readInputSettings(
  entry: MapEntry,
  { plugins, folder, files, report }: Surroundings,
): Promise<WorkflowInput> {
  const reader = new ShapeReader(report, `input "${entry.name}"`);
  const settings = reader.declaration(entry, InputSettings);
  const type = reader.text(settings.type) ?? 'any';
  const choices = reader.items(settings.choices).map(({ value }) => value);
  const schema = await readDeclaredType(settings, reader, plugins, choices);

  const readText = mayHoldText(schema) ? plugins.readText : undefined;
  const input = { type, schema, description: reader.text(settings.description), readText };
  if (!settings.default) return { ...input, required: !reader.flag(settings.optional) };
  const { value: written, place } = settings.default;
  const defaultNotes: string[] = [];
  const onNote = (note: string): void => void defaultNotes.push(note);
  const sheet = fileNamedBy(input, written);
  const facilities = await plugins.facilities();
  const value = await reader.attempt(settings.default, () =>
    sheet !== undefined && facilities
      ? facilities.readValue(resolve(folder, sheet), { ...input, name: entry.name }, { files, onNote })
      : readInputValue(input, written, { folder, files, onNote }),
  );
  if (value === undefined) return { ...input, required: false };
  for (const fault of findFaults(schema, value)) reader.reportAt(place, `The default does not fit: ${fault}.`);
  return { ...input, required: false, default: value, defaultNotes };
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
