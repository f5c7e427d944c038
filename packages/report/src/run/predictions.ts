import { InputError } from '@ccsflow/base';
import type { RecordedRun } from '@ccsflow/core';
import { percentError } from '@ccsflow/compounds/measured';
import { numberIn, textIn, type Cells } from '../cells.ts';
import type { IonOutputs } from '../details/outputs.ts';
import type { PredictedIons } from '../methods/scope.ts';
import type { IonRow } from '../model.ts';

/** What `predict` and `evaluate` attach to their run. */
export interface Predictions {
  version: 1;
  axis: string;
  columns: string[];
  /** The headers of ccsflow's own columns, which have a prefix where the user's table has the usual one. */
  own?: Record<string, string>;
  rows: RecordedRow[];
}

export interface RecordedRow {
  /** A position along the axis, or null for a row that never reached the run. */
  ion: number | null;
  place: string;
  cells: Cells;
}

export function readPredictions(run: RecordedRun): Predictions | undefined {
  const document = run.readDocument('predictions') as Predictions | undefined;
  if (document && document.version !== 1) throw new InputError(`Run ${run.id} was recorded by a newer ccsflow.`);
  return document;
}

const numberFields = ['mz', 'ccs', 'spread', 'low', 'high', 'conformers', 'measured'] as const;
const textFields = ['name', 'smiles', 'adduct', 'message', 'status', 'gas', 'workflow'];

export function ionRow(
  { cells }: Pick<RecordedRow, 'cells'>,
  output: IonOutputs,
  own: Predictions['own'] = {},
): IonRow {
  const headerOf = (field: string): string => own[field] ?? field;
  const numbers = numberFields.filter((field) => numberIn(cells, headerOf(field)) !== undefined);
  const shown = [...textFields, ...[...numbers, 'other_peaks'].map(headerOf)];
  const others = Object.keys(cells).filter((header) => !shown.includes(header) && textIn(cells, header));
  const [ccs, measured] = [numberIn(cells, 'ccs'), numberIn(cells, headerOf('measured'))];
  const peaks = output('peaks') ?? [];
  return {
    name: textIn(cells, 'name') || textIn(cells, 'smiles'),
    smiles: textIn(cells, 'smiles'),
    adduct: textIn(cells, 'adduct'),
    status: cells.status as IonRow['status'],
    message: textIn(cells, 'message'),
    ...Object.fromEntries(numbers.map((field) => [field, cells[headerOf(field)]])),
    error: ccs === undefined || measured === undefined ? undefined : percentError(ccs, measured),
    peaks: peaks.length > 1 ? peaks.map((peak) => peak.ccs) : undefined,
    other: Object.fromEntries(others.map((header) => [header, textIn(cells, header)])),
  };
}

export function nameOf({ cells }: RecordedRow): string {
  return `${textIn(cells, 'name') || textIn(cells, 'smiles')} ${textIn(cells, 'adduct')}`.trim();
}

export function predictedIons({ axis, rows }: Predictions): PredictedIons {
  const finished = rows.filter(({ ion, cells }) => ion !== null && cells.status === 'ok');
  return { axis, names: new Map(finished.map((row) => [row.ion!, nameOf(row)])) };
}
