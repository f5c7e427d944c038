// A workflow's outputs as one table, for `run --out`.
import { resolve } from 'node:path';
import { orError } from '@ccsflow/base';
import { InputError, taskName, type Dropped, type Index, type OutputItem, type RunResult } from '@ccsflow/core';
import type { InputFiles, Workflow } from '@ccsflow/core/engine';
import { uniqueNames, type Cell, type Sheet } from '@ccsflow/tables';
import type { AxisValues } from './axis-values.ts';
import { cellsOfValue } from './value-cells.ts';

/** A row's cells in groups, such as one for each output. Columns keep to their group, even if early rows lack them. */
type Row = [string, Cell][][];

/** What a spreadsheet's cell can hold. */
const longestCell = 32_767;

/** Refuses, before the run, a table that cannot be made, or whose file has another use. */
export function checkTableFile(workflow: Workflow, file: string, inputs: InputFiles, outDir = 'results'): void {
  tableAxes(workflow);
  if (inputs.includes(file)) throw new InputError(`Cannot write ${file}: it is also an input. Choose another name.`);
  const published = workflow.steps.flatMap(({ action }) => (action.kind === 'publish' && action.fixedName) || []);
  if (published.some((name) => resolve(outDir, name) === resolve(file))) {
    throw new InputError(`Cannot write ${file}: the workflow publishes a file of that name. Choose another.`);
  }
}

export function makesOneTable(workflow: Workflow): boolean {
  return Array.isArray(orError(() => tableAxes(workflow)));
}

/** The axes of the table. Refuses outputs that make no one table. */
function tableAxes({ name, outputs }: Workflow): string[] {
  const [deepest, ...others] = Object.entries(outputs).sort(([, a], [, b]) => b.axes.length - a.axes.length);
  if (!deepest) throw new InputError(`--out: the workflow "${name}" has no outputs to write`);
  const stray = others.find(([, { axes }]) => axes.some((axis) => !deepest[1].axes.includes(axis)));
  if (!stray) return deepest[1].axes;
  const [first, second] = [deepest, stray].map(([output, { axes }]) => `"${output}" for each ${axes.join(' and ')}`);
  throw new InputError(
    `--out: the outputs make no one table, since there is ${first}, but ${second}. ` +
      'Gather one of them, or write it with "publish".',
  );
}

/** Whether any output has a value. A table of nothing but errors must not take the place of an earlier one. */
export function hasValues({ outputs }: Workflow, result: RunResult): boolean {
  return Object.entries(outputs).some(([name, { axes }]) => {
    const output = result.outputs[name] ?? [];
    if (axes.length > 0) return (output as OutputItem[]).some((item) => 'value' in item && item.value !== null);
    return !Array.isArray(output) || output.length > 0;
  });
}

export function outputTable(
  workflow: Workflow,
  result: RunResult,
  axisValues: AxisValues,
): { sheet: Sheet; notes: string[] } {
  const axes = tableAxes(workflow);
  return sheetOf(axes.length > 0 ? rowsAlong(axes, workflow, result, axisValues) : rowsWithoutAxes(result));
}

/** An output that lacks some of the axes is repeated along them. */
function rowsAlong(axes: string[], workflow: Workflow, { outputs }: RunResult, values: AxisValues): Row[] {
  const columns = Object.entries(workflow.outputs).map(([name, { axes: own }]) => {
    const items = (own.length > 0 ? (outputs[name] ?? []) : [{ index: {}, value: outputs[name] }]) as OutputItem[];
    return { name, own, items, byKey: new Map(items.map((item) => [keyOf(own, item.index), item])) };
  });
  const indices: Index[] = [];
  for (const { own, items } of columns.toSorted((a, b) => b.own.length - a.own.length)) {
    const covered = new Set(indices.map((index) => keyOf(own, index)));
    for (const { index } of items) if (!covered.has(keyOf(own, index))) indices.push(index);
  }
  indices.sort((a, b) => axes.map((axis) => (a[axis] ?? -1) - (b[axis] ?? -1)).find(Boolean) ?? 0);

  return indices.map((index) => {
    const items = columns.map(({ own, byKey }) => byKey.get(keyOf(own, index)));
    const errors = items.flatMap((item) => (item && 'error' in item ? item.error : []));
    const dropped = items.flatMap((item) => item?.dropped ?? []).map(describeLoss);
    return [
      ...axes.map((axis) => values.cellsAt(axis, index)),
      ...items.map((item, at) => cellsOfValue(columns[at]!.name, item && 'value' in item ? item.value : null)),
      remark('dropped', dropped),
      remark('error', errors),
    ];
  });
}

/** Lists of one length, as a gather gives them, make a row for each item. Anything else makes one row. */
function rowsWithoutAxes({ outputs, dropped, failures }: RunResult): Row[] {
  const entries = Object.entries(outputs);
  const [length, ...otherLengths] = new Set(entries.flatMap(([, value]) => (Array.isArray(value) ? value.length : [])));
  const isSpread = length !== undefined && length > 0 && otherLengths.length === 0;
  return Array.from({ length: isSpread ? length : 1 }, (_, at) => [
    ...entries.map(([name, value]) => cellsOfValue(name, isSpread && Array.isArray(value) ? value[at] : value)),
    remark('dropped', dropped.map(describeLoss)),
    remark('error', failures.map(describeLoss)),
  ]);
}

function describeLoss(task: Dropped): string {
  return `${taskName(task)}: ${task.error}`;
}

function keyOf(axes: string[], index: Index): string {
  return axes.map((axis) => index[axis]).join();
}

/** Only the first line of each message, which has the place and the cause. */
function remark(column: string, messages: string[]): Row[number] {
  const lines = new Set(messages.map((message) => message.split('\n', 1)[0]));
  return lines.size > 0 ? [[column, [...lines].join('; ').slice(0, longestCell)]] : [];
}

function sheetOf(rows: Row[]): { sheet: Sheet; notes: string[] } {
  const groups = (rows[0] ?? []).map((_, group) => {
    const cells = rows.flatMap((row) => row[group]!);
    const filled = new Set(cells.filter(([, cell]) => cell !== null).map(([column]) => column));
    // A failed map is one empty cell, which needs no column beside those of the fields.
    return [...new Set(cells.map(([column]) => column))].filter((column) => filled.size === 0 || filled.has(column));
  });
  const columns = uniqueNames(groups.flat());
  const tooLong = new Set<string>();
  const records = rows.map((row) => {
    const cells = groups.flatMap((names, group) => {
      const byName = new Map(row[group]);
      return names.map((name) => byName.get(name) ?? null);
    });
    for (const [at, cell] of cells.entries()) if (String(cell).length > longestCell) tooLong.add(columns[at]!);
    return Object.fromEntries(cells.map((cell, at) => [columns[at]!, cell]));
  });
  return {
    sheet: { columns: columns.filter((column) => !tooLong.has(column)), rows: records },
    notes: [...tooLong].map(
      (column) => `"${column}" is left out of the table: it is too long for a spreadsheet's cell.`,
    ),
  };
}
