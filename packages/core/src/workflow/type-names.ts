import { suggest } from '@ccsflow/base';
import type { PluginSet } from '../nodes/plugin-set.ts';
import { anything, basicTypes, listOf, mapOf, own, type Schema } from '../schema/types.ts';
import type { ShapeReader } from './shape.ts';
import type { MapEntry, Tree } from './yaml-tree.ts';

/** What other languages call the basic types. */
const synonyms = {
  int: 'integer',
  float: 'number',
  double: 'number',
  str: 'string',
  bool: 'boolean',
  path: 'file',
  dir: 'folder',
  directory: 'folder',
  list: 'any[]',
};

/** The schema that `type` and `columns` declare. A table is a list of rows, and each row a map by the columns' names. */
export async function readDeclaredType(
  { type, columns }: Record<string, MapEntry | undefined>,
  reader: ShapeReader,
  plugins: PluginSet,
  choices: unknown[] = [],
): Promise<Schema> {
  if (type?.value !== 'table') {
    if (columns) reader.complain(columns, '"columns" is only for the type table.');
    return readType(type, reader, plugins, choices);
  }
  const fields: [string, Schema][] = [];
  for (const column of reader.entries(columns)) fields.push([column.name, await readType(column, reader, plugins)]);
  return listOf(fields.length > 0 ? mapOf(fields) : { type: 'object' });
}

/** The schema of a type such as `number` or `Molecule[]`. `choices` are those of its innermost items. */
async function readType(
  tree: Tree | undefined,
  reader: ShapeReader,
  plugins: PluginSet,
  choices: unknown[] = [],
): Promise<Schema> {
  const name = reader.text(tree) ?? 'any';
  const [, base = name, brackets = ''] = /^(.+?)((?:\[\])*)$/.exec(name) ?? [];
  let schema: Schema | undefined = own(basicTypes, base) ?? (await plugins.type(base));
  if (!schema) {
    reader.reportAt(tree!.place, `Unknown type "${base}". ${await adviceOnType(base, plugins)}`);
    schema = anything;
  }
  if (choices.length > 0) schema = { ...schema, enum: choices };
  for (let depth = 0; depth < brackets.length / 2; depth++) schema = listOf(schema);
  return schema;
}

async function adviceOnType(name: string, plugins: PluginSet): Promise<string> {
  if (own(synonyms, name)) return `Did you mean "${own(synonyms, name)}"?`;
  if (name === 'table') return 'A table is a list already, and cannot be part of another or a column.';
  if (/[./]/.test(name))
    return `For a file, write { type: file }, with ${name} as an output's "path" or an input's "default".`;
  return suggest(name, [...Object.keys(basicTypes), 'table', ...Object.keys(await plugins.allTypes())]);
}
