import { InputError, type RecordedRun } from '@ccsflow/core';
import type { IonRow } from '../model.ts';

/** What `predict` and `evaluate` attach to their run. */
export interface Predictions {
  version: 1;
  axis: string;
  rows: RecordedRow[];
}

export interface RecordedRow {
  /** A position along the axis, or null for a row that never reached the run. */
  ion: number | null;
  place: string;
  cells: Record<string, string | number | boolean | null>;
}

export function readPredictions(run: RecordedRun): Predictions | undefined {
  const document = run.readDocument('predictions') as Predictions | undefined;
  if (document && document.version !== 1) throw new InputError(`Run ${run.id} was recorded by a newer ccsflow.`);
  return document;
}

const numberFields = ['mz', 'ccs', 'spread', 'low', 'high', 'conformers', 'measured'];
const ownFields = ['name', 'smiles', 'adduct', 'message', 'status', 'gas', 'workflow'];

export function ionRow({ cells }: RecordedRow): IonRow {
  const text = (field: string): string => String(cells[field] ?? '');
  const numbers = numberFields.filter((field) => typeof cells[field] === 'number');
  const others = Object.keys(cells).filter((field) => ![...ownFields, ...numbers].includes(field) && text(field));
  return {
    name: text('name') || text('smiles'),
    smiles: text('smiles'),
    adduct: text('adduct'),
    failed: cells.status !== 'ok',
    message: text('message'),
    ...Object.fromEntries(numbers.map((field) => [field, cells[field]])),
    other: Object.fromEntries(others.map((field) => [field, text(field)])),
  };
}
