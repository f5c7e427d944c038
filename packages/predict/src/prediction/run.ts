import type { Ion } from '@ccsflow/chem';
import type { Dropped, OutputItem } from '@ccsflow/core';
import type { Runner } from '../engine/runner.ts';
import type { IonRow, IonRows } from './ions.ts';
import type { Protocol } from './protocol.ts';
import { predictionSheet } from './rows.ts';

/** A row with what the workflow made of its ion. It has a `ccs` output or an `error`, never both. */
export interface Prediction extends IonRow {
  /** On the ion axis; null for a row that failed before the run. */
  position: number | null;
  /** The values along the ion axis, by output name. */
  outputs: Record<string, unknown>;
  dropped: Dropped[];
}

export interface Predictions extends IonRows {
  rows: Prediction[];
  /** The run's id. Absent when no row had an ion. */
  run?: string;
  /** Failures of tasks that no row depends on for its CCS. */
  otherFailures: string[];
}

/** Runs each distinct ion once, and records the rows with the run. Gives nothing for a dry run. */
export async function predictIons(
  input: IonRows,
  protocol: Protocol,
  runner: Runner,
): Promise<Predictions | undefined> {
  const ions = [...new Set(input.rows.flatMap(({ ion }) => ion ?? []))];
  const unrun = (row: IonRow): Prediction => ({ ...row, position: null, outputs: {}, dropped: [] });
  if (ions.length === 0 && !runner.dryRun) return { ...input, rows: input.rows.map(unrun), otherFailures: [] };

  const { workflow, axis } = protocol;
  const result = await runner.run(workflow, { ...protocol.inputs, ions });
  if (!result) return undefined;

  const along = Object.keys(workflow.outputs).filter((name) => workflow.outputs[name]!.axes.join() === axis);
  const items = ions.map(() => new Map<string, OutputItem>());
  for (const name of along) {
    const list = result.outputs[name];
    for (const item of Array.isArray(list) ? (list as OutputItem[]) : []) items[item.index[axis]!]?.set(name, item);
  }
  const outcomes = new Map<Ion, Partial<Prediction>>(
    ions.map((ion, position) => [ion, { position, ...outcomeOf(items[position]!) }]),
  );
  const rows = input.rows.map((row): Prediction => {
    const outcome = row.ion && outcomes.get(row.ion);
    return { ...unrun(row), ...outcome, notes: [...row.notes, ...(outcome?.notes ?? [])] };
  });
  const failedIons = new Set(rows.filter(({ error }) => error).map(({ position }) => position));
  const otherFailures = result.failures
    .filter(({ index }) => !failedIons.has(index[axis] ?? -1))
    .map(({ node, error }) => `${node}: ${error}`);

  const predictions = { ...input, rows, run: result.run, otherFailures };
  const sheet = predictionSheet(predictions, protocol);
  const recorded = rows.map(({ position, place }, at) => ({ ion: position, place, cells: sheet.rows[at] }));
  result.attach('predictions', { version: 1, workflow: workflow.name, axis, columns: sheet.columns, rows: recorded });
  return predictions;
}

function outcomeOf(items: Map<string, OutputItem>): Partial<Prediction> {
  const ccs = items.get('ccs');
  if (!ccs) return { error: 'The workflow skipped this ion.' };
  const dropped = ccs.dropped ?? [];
  if ('error' in ccs) return { error: ccs.error, dropped };
  if (typeof ccs.value !== 'number')
    return { error: `The workflow's "ccs" is not a number: ${JSON.stringify(ccs.value)}` };
  const outputs: Record<string, unknown> = {};
  const notes: string[] = [];
  for (const [name, item] of items) {
    if ('error' in item) notes.push(`no ${name}: ${item.error}`);
    else if (name === 'note') notes.push(...[item.value ?? []].flat().map(String).filter(Boolean));
    // The engine keeps a large value as text until it is read, which lets a long table fit in memory.
    else Object.defineProperty(outputs, name, { enumerable: true, get: () => item.value });
  }
  return { outputs, dropped, notes };
}
