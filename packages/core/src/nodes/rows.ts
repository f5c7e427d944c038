import { described, firstFew, InputError, oneOf, suggest, Type, withDefault } from '@ccsflow/base';
import { group as groupBy } from 'd3-array';
import { defineNode } from '../plugin/plugin.ts';
import { canonicalJson } from '../schema/canonical-json.ts';

type Row = Record<string, unknown>;

const Rows = Type.Array(Type.Unsafe<Row>({ type: 'object' }));
const Columns = Type.Union([Type.String(), Type.Array(Type.String(), { minItems: 1 })], {
  description: 'A column, or several.',
});

export const group = defineNode({
  description: 'Puts together the rows that agree in some columns. Groups and rows keep their order.',
  version: 1,
  methods: () => undefined,
  trivial: true,
  inputs: Type.Object({ rows: Rows, by: Columns }),
  outputs: Type.Object({
    groups: Type.Array(Type.Object({ key: Type.Unknown(), rows: Rows }), {
      description: 'The key is the value of the column, or a map if `by` is a list.',
    }),
  }),
  run({ rows, by }) {
    const groups = [...groupBy(rows, keyMaker(rows, by, 'rows')).values()];
    const keyOf = (row: Row): unknown =>
      typeof by === 'string'
        ? (row[by] ?? null)
        : Object.fromEntries(by.map((column) => [column, row[column] ?? null]));
    return { groups: groups.map((members) => ({ key: keyOf(members[0]!), rows: members })) };
  },
});

export const distinct = defineNode({
  description: 'Keeps the first of the rows, or of any values, that are equal.',
  version: 1,
  methods: () => undefined,
  trivial: true,
  inputs: Type.Object({
    rows: Type.Array(Type.Unknown()),
    by: Type.Optional(described(Columns, 'The columns to compare. Without it, all of each row.')),
  }),
  outputs: Type.Object({
    rows: Type.Array(Type.Unknown()),
    duplicates: Type.Array(Type.Unknown(), { description: 'The others.' }),
  }),
  run({ rows, by }) {
    const keyOf = by === undefined ? canonicalJson : keyMaker(rows as Row[], by, 'rows');
    const groups = [...groupBy(rows as Row[], keyOf).values()];
    return { rows: groups.map(([first]) => first), duplicates: groups.flatMap((equals) => equals.slice(1)) };
  },
});

export const join = defineNode({
  description:
    'Joins each row on the left to every row on the right that agrees with it. An empty cell agrees with none.',
  version: 1,
  methods: () => undefined,
  trivial: true,
  inputs: Type.Object({
    left: Rows,
    right: Rows,
    by: Type.Union([Columns, Type.Record(Type.String(), Type.String(), { minProperties: 1 })], {
      description: 'A column, several, or a map from those on the left to those on the right.',
    }),
    keep: withDefault(oneOf(['matched', 'left', 'all']), 'matched', 'Which rows without a partner are in `rows` too.'),
  }),
  outputs: Type.Object({
    rows: described(Rows, 'A column that both sides have is there a second time, as NAME_right.'),
    unmatched: Type.Object({ left: Rows, right: Rows }, { description: 'The rows of each side that have no partner.' }),
  }),
  run({ left, right, by, keep }) {
    const pairs = columnPairs(by);
    const [leftColumns, rightColumns] = [pairs.map(([column]) => column), pairs.map(([, column]) => column)];
    const [leftKey, rightKey] = [keyMaker(left, leftColumns, 'left'), keyMaker(right, rightColumns, 'right')];
    const partners = groupBy(
      right.filter((row) => rightColumns.every((column) => (row[column] ?? '') !== '')),
      rightKey,
    );
    const leftKeys = new Set(left.map(leftKey));
    const unmatched = {
      left: left.filter((row) => !partners.has(leftKey(row))),
      right: right.filter((row) => !partners.has(rightKey(row)) || !leftKeys.has(rightKey(row))),
    };
    const own = columnsOf(left);
    const added = addedColumns(own, columnsOf(right), rightColumns);
    const merge = (row: Row, partner: Row): Row =>
      Object.fromEntries([
        ...own.map((column) => [column, row[column] ?? null]),
        ...added.map(([name, column]) => [name, partner[column] ?? null]),
      ]) as Row;
    const alone = keep === 'matched' ? [] : [{}];
    const rows = left.flatMap((row) => (partners.get(leftKey(row)) ?? alone).map((partner) => merge(row, partner)));
    const keysOf = (partner: Row): Row => Object.fromEntries(pairs.map(([name, column]) => [name, partner[column]]));
    return {
      rows: keep === 'all' ? rows.concat(unmatched.right.map((row) => merge(keysOf(row), row))) : rows,
      unmatched,
    };
  },
  notice({ unmatched }, { by }) {
    const sides = (['left', 'right'] as const).flatMap((side, at) => {
      const keys = unmatched[side].map((row) =>
        columnPairs(by)
          .map((pair) => canonicalJson(row[pair[at]!]))
          .join(' '),
      );
      return keys.length > 0 ? `${keys.length} on the ${side} (${firstFew(keys, mostShown)})` : [];
    });
    return sides.length > 0 ? `rows without a partner, kept in "unmatched": ${sides.join(' and ')}` : undefined;
  },
});

const mostShown = 5;

/** Each column of the left, with the one on the right that it must agree with. */
export function columnPairs(by: string | string[] | Record<string, string>): [string, string][] {
  return typeof by === 'string' || Array.isArray(by)
    ? [by].flat().map((column) => [column, column])
    : Object.entries(by);
}

/** The columns that a join adds to those on the left: each one's name there, and on the right. */
export function addedColumns(left: string[], right: string[], keys: string[]): [string, string][] {
  const taken = new Set([...left, ...right]);
  return right
    .filter((column) => !keys.includes(column))
    .map((column) => {
      if (!left.includes(column)) return [column, column];
      let name = column;
      while (taken.has(name)) name += '_right';
      taken.add(name);
      return [name, column];
    });
}

/** The number 7 agrees with the text "7", since one sheet's column may be read as numbers and another's as text. */
function keyMaker(rows: Row[], by: string | string[], port: string): (row: Row) => string {
  const known = columnsOf(rows);
  const unknown = [by].flat().find((column) => !known.includes(column));
  if (unknown !== undefined && rows.length > 0) {
    throw new InputError(`"${port}" has no column "${unknown}". ${suggest(unknown, known)}`);
  }
  const comparable = (cell: unknown): unknown => (typeof cell === 'number' ? String(cell) : (cell ?? ''));
  return (row) => canonicalJson([by].flat().map((column) => comparable(row[column])));
}

function columnsOf(rows: Row[]): string[] {
  return [...new Set(rows.flatMap((row) => Object.keys(row ?? {})))];
}
