import { suggest } from '@ccsflow/base';
import type { PluginSet } from '../nodes/plugin-set.ts';
import { anything, basicTypes, listOf, own, type Schema } from '../schema/types.ts';
import type { ShapeReader } from './shape.ts';
import type { Tree } from './yaml-tree.ts';

/** What other languages call the basic types. */
const synonyms = { int: 'integer', float: 'number', double: 'number', str: 'string', bool: 'boolean', list: 'any[]' };

/** The schema of a type such as `number` or `Molecule[]`. `choices` are those of its innermost items. */
export async function readType(
  tree: Tree | undefined,
  reader: ShapeReader,
  plugins: PluginSet,
  choices: unknown[] = [],
): Promise<Schema> {
  const name = reader.text(tree) ?? 'any';
  const [, base = name, brackets = ''] = /^(.+?)((?:\[\])*)$/.exec(name) ?? [];
  let schema: Schema | undefined = own(basicTypes, base) ?? (await plugins.type(base));
  if (!schema) {
    const known = Object.keys({ ...basicTypes, ...(await plugins.allTypes()) });
    const advice = own(synonyms, base) ? `Did you mean "${own(synonyms, base)}"?` : suggest(base, known);
    reader.report(tree!.place, reader.about, `Unknown type "${base}". ${advice}`);
    schema = anything;
  }
  if (choices.length > 0) schema = { ...schema, enum: choices };
  for (let depth = 0; depth < brackets.length / 2; depth++) schema = listOf(schema);
  return schema;
}
