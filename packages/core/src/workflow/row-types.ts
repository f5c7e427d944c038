// The types of what core/group, core/join and core/distinct give, so that `check` knows the columns after them too.
import { suggest } from '@ccsflow/base';
import { addedColumns, columnPairs } from '../nodes/rows.ts';
import { anything, itemOf, listOf, mapOf, own, type Schema } from '../schema/types.ts';
import type { Typed } from './scope.ts';
import type { ShapeReader } from './shape.ts';

/** The outputs whose type follows from these inputs. Reports a column under `by` that the rows cannot have. */
export function rowTypes(uses: string, { parts }: Typed, reader: ShapeReader): Record<string, Schema> {
  const rowOf = (port: string): Schema => itemOf(parts?.get(port)?.type ?? anything);
  const by = parts?.get('by');
  const written = by?.expression.kind === 'literal' ? (by.expression.value as string | string[] | null) : null;
  const pairs = written === null ? [] : columnPairs(written);

  function columnType(port: string, column: string): Schema {
    const { properties } = rowOf(port);
    if (properties && !own(properties, column)) {
      const advice = suggest(String(column), Object.keys(properties));
      reader.reportAt(by!.tree.place, `"${port}" has no column "${column}". ${advice}`);
    }
    return own(properties, column) ?? anything;
  }

  if (uses === 'core/group' || uses === 'core/distinct') {
    const rows = listOf(rowOf('rows'));
    const keys = pairs.map(([column]): [string, Schema] => [column, columnType('rows', column)]);
    const key = written === null ? anything : typeof written === 'string' ? keys[0]![1] : mapOf(keys);
    return uses === 'core/group'
      ? { groups: listOf(mapOf(Object.entries({ key, rows }))) }
      : { rows, duplicates: rows };
  }
  if (uses !== 'core/join') return {};
  for (const [left, right] of pairs) {
    columnType('left', left);
    columnType('right', right);
  }
  const [left, right] = [rowOf('left'), rowOf('right')];
  const unmatched = mapOf(Object.entries({ left: listOf(left), right: listOf(right) }));
  if (!left.properties || !right.properties || written === null) return { unmatched };
  const added = addedColumns(
    Object.keys(left.properties),
    Object.keys(right.properties),
    pairs.map(([, column]) => column),
  );
  const fields = added.map(([name, column]): [string, Schema] => [name, right.properties![column]!]);
  return { rows: listOf(mapOf([...Object.entries(left.properties), ...fields])), unmatched };
}
