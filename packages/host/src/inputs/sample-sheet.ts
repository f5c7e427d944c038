import { InputError, type FileReading, type WantedValue } from '@ccsflow/core';
import { numbersOf, usualColumns, type ColumnSpec, type Table } from '@ccsflow/tables';
import { readTable } from '@ccsflow/tables/files';

type Schema = WantedValue['schema'];
type Reading = { value: unknown } | { problem: string };

const mostFaults = 10;

const flags = new Map([
  ...['true', 'yes', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', '0'].map((word) => [word, false] as const),
]);

/**
 * A table as the items of an input, with the row of each. Maps take the columns that they name, or all if they name none. Other items
 * come from the column that is called like the input.
 */
export async function readSampleSheet(
  path: string,
  { name: input, schema }: WantedValue,
  { onNote, mayBeEmpty }: FileReading,
): Promise<{ items: unknown[]; rows: number[] }> {
  const item = schema.items && !Array.isArray(schema.items) ? schema.items : {};
  const isRow = item.type === 'object' || item.type === undefined;
  const wanted = isRow ? Object.entries(item.properties ?? {}) : [[input, item] as const];
  const specs = wanted.map(([name, type]) => [name, columnCalled(name, type)] as const);
  const table = await readTable(path, { columns: Object.fromEntries(specs) });
  if (table.rows.length === 0 && !mayBeEmpty)
    throw new InputError(`${table.source}: the table has a header but no rows`);
  const columns =
    wanted.length > 0
      ? wanted.map(([name, type]) => ({ name, cells: readColumn(table, table.found[name]!, type) }))
      : table.columns.map((name, at) => ({ name, cells: readColumn(table, at, {}) }));

  const faults: string[] = [];
  const items = table.rows.map(({ row, problem }, at) => {
    const fields = columns.map(({ name, cells }): [string, unknown] => {
      const cell = problem ? { problem } : cells[at]!;
      if ('problem' in cell) faults.push(`${table.source}, row ${row}: ${cell.problem}.`);
      return [name, 'value' in cell ? cell.value : null];
    });
    return isRow ? Object.fromEntries(fields) : fields[0]![1];
  });
  if (faults.length > 0) throw new InputError([...new Set(faults)].slice(0, mostFaults).join('\n'));
  table.notes.forEach((note) => onNote(note));
  return { items, rows: table.rows.map(({ row }) => row) };
}

/** Case, spacing, a unit in brackets and a plural make no difference, and `predict`'s usual headers are known too. */
function columnCalled(name: string, { title }: Schema): ColumnSpec {
  const plain = name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const spellings = [plain, `${plain}s`, plain.replace(/s$/, ''), plain.replace(/es$/, '')];
  const own = spellings.filter(Boolean).map((word) => RegExp(`^${word}$`));
  const role = title === 'Molecule' ? 'structure' : plain === 'name' || plain === 'adduct' ? plain : undefined;
  const headers = [...own, ...(role ? usualColumns[role].headers : [])];
  return { label: `"${name}"`, exact: name, required: true, headers };
}

function readColumn(table: Table, column: number, type: Schema): Reading[] {
  const texts = table.rows.map(({ cells }) => cells[column]!);
  const fault = (text: string, cause: string): Reading => ({
    problem: `"${text}" in column "${table.columns[column]}" ${cause}`,
  });
  if (type.type === 'boolean') {
    return texts.map((text) => {
      const value = flags.get(text.toLowerCase());
      return value === undefined ? fault(text, 'is neither true nor false') : { value };
    });
  }
  if (type.type !== 'number' && type.type !== 'integer') {
    return type.type === undefined ? readUntyped(table, column) : texts.map((value) => ({ value }));
  }
  return numbersOf(table, column).map((value, at) => {
    if (typeof value !== 'number') return value;
    return type.type === 'integer' && !Number.isInteger(value) ? fault(texts[at]!, 'is no whole number') : { value };
  });
}

/** Numbers, if every cell that is filled holds one. A code such as 007, or one too long for a number, stays text. */
function readUntyped(table: Table, column: number): Reading[] {
  const texts = table.rows.map(({ cells }) => cells[column]!);
  const numbers = numbersOf(table, column);
  const isNumeric = texts.every(
    (text, at) => text === '' || (typeof numbers[at] === 'number' && !/^0\d|^\d{16}|[^\d\s.,+−eE-]/.test(text)),
  );
  return texts.map((text, at) => ({ value: !isNumeric ? text : text === '' ? null : numbers[at] }));
}
