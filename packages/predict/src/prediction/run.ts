import {
  loadInchikeys,
  predictionOf,
  PredictionTable,
  type IonRows,
  type IonSummary,
  type Outcome,
  type Prediction,
} from '@ccsflow/compounds';
import type { FinishedRun, RunStream } from '@ccsflow/core/engine';
import type { Runner } from '@ccsflow/host/runner';
import { range } from 'd3-array';
import { outcomeOf, siteAmong } from './outcome.ts';
import { Checkpoints } from './checkpoints.ts';
import type { Protocol } from './protocol.ts';
import { predictionsDocument } from './record.ts';
import { RunRows } from './run-rows.ts';
import { Spool } from './spool.ts';

const keysAtOnce = 64;

export interface RunListener {
  /** Told of each row once, by its number in the store, as it is finished. */
  onRow(row: number, prediction: Prediction): void;
  /** Neither it nor the table reads the ensemble, which is most of an ion's outputs. */
  ignoresEnsembles?: boolean;
  /** Called now and then, and when the run is cut short. It must not throw. */
  saveProgress?(): Promise<void>;
}

export interface PredictionRun extends Pick<FinishedRun, 'run' | 'attach'> {
  /** Failures of tasks that no row depends on for its CCS. */
  otherFailures: string[];
}

/** Runs each distinct ion once, and keeps the rows in `table` and with the run's record. Gives nothing for a dry run. */
export async function runIons(
  input: IonSummary & { rows: RunRows; unusable?: string[] },
  protocol: Protocol,
  runner: Runner,
  listener: RunListener,
  table = new PredictionTable(input.columns, protocol, { measured: input.rows.store.hasMeasured, store: new Spool() }),
): Promise<PredictionRun | undefined> {
  const { workflow, axis } = protocol;
  const { rows } = input;
  const { ions, store } = rows;
  const inchikeyOf = runner.dryRun ? undefined : await loadInchikeys();
  const failedIons = new Set<number>();
  let attach: FinishedRun['attach'] | undefined;
  const record = (): void => attach?.('predictions', predictionsDocument(rows, table, protocol));
  const saveProgress = async (): Promise<void> => {
    await listener.saveProgress?.();
    record();
  };
  const checkpoints = new Checkpoints(saveProgress);

  function finishRow(row: number, outcome?: Outcome): void {
    const stored = store.at(row);
    const prediction = predictionOf(stored, stored.position, outcome);
    prediction.inchikey = inchikeyOf?.(prediction);
    table.add(row, prediction);
    listener.onRow(row, prediction);
  }
  let keyedIons = 0;
  /** InChIKeys are remembered, and take two thirds of the time when many are made in one go. */
  function makeKeysFrom(first: number): void {
    keyedIons = Math.min(first + keysAtOnce, ions.length);
    const next = range(first, keyedIons).map((position) => store.at(rows.firstRowOf(position)));
    for (const row of next) inchikeyOf?.(row);
  }
  function finishIon(position: number, outcome: Outcome): void {
    if (position >= keyedIons) makeKeysFrom(position);
    if (outcome.error) failedIons.add(position);
    for (const row of rows.rowsOfIon(position)) finishRow(row, outcome);
  }
  const stream: RunStream = {
    axis,
    describeInputs: siteAmong,
    onlyRecorded: listener.ignoresEnsembles ? ['ensemble'] : [],
    onStart(begun) {
      ({ attach } = begun);
      attach('notes', { version: 1, notes: [...input.notes, ...(input.unusable ?? [])] });
      for (const row of rows.failedRows) finishRow(row);
      record();
    },
    onItem(position, items) {
      if (position >= ions.length) return;
      finishIon(position, outcomeOf(items));
      checkpoints.changed();
    },
  };

  const result = await runner
    .run(workflow, { ...protocol.inputs, ions }, { stream, weight: input.weight })
    .catch(async (error: unknown) => {
      await checkpoints.stop();
      if (attach) await saveProgress();
      throw error;
    });
  await checkpoints.stop();
  if (!result) return undefined;

  // The axis never opens if something before it fails, or if a condition turns it off.
  for (const position of ions.keys())
    if (!table.isFinished(rows.firstRowOf(position))) finishIon(position, outcomeOf(new Map()));
  record();
  const otherFailures = result.failures
    .filter(({ index }) => !failedIons.has(index[axis] ?? -1))
    .map(({ node, error }) => `${node}: ${error}`);
  return { run: result.run, attach: result.attach, otherFailures };
}

export interface Predictions extends PredictionRun {
  rows: Prediction[];
}

interface PredictIonsOptions {
  /** Chooses what to keep of a row's outputs. By default that is all but the ensemble, which is large. */
  keep?(outputs: Outcome['outputs']): Outcome['outputs'];
  beforeRun?(rows: RunRows): void;
}

/** As `runIons`, for a caller that holds all the rows, and needs their outputs at once. */
export async function predictIons(
  input: IonRows,
  protocol: Protocol,
  runner: Runner,
  { keep = ({ ensemble, ...outputs }) => outputs, beforeRun }: PredictIonsOptions = {},
): Promise<Predictions | undefined> {
  const rows = RunRows.of(input.rows);
  beforeRun?.(rows);
  const predictions = new Array<Prediction>(input.rows.length);
  const finished = await runIons({ ...input, rows }, protocol, runner, {
    onRow: (row, prediction) => (predictions[row] = { ...prediction, outputs: keep(prediction.outputs) }),
  });
  return finished && { ...finished, rows: predictions };
}
