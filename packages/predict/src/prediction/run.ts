import type { Ion } from '@ccsflow/chem';
import {
  loadInchikeys,
  predictionOf,
  PredictionTable,
  type IonRows,
  type Outcome,
  type Prediction,
} from '@ccsflow/compounds';
import type { FinishedRun, RunStream } from '@ccsflow/core/engine';
import type { Runner } from '@ccsflow/host/runner';
import { outcomeOf, siteAmong } from './outcome.ts';
import { Checkpoints } from './checkpoints.ts';
import type { Protocol } from './protocol.ts';
import { predictionsDocument } from './record.ts';

export interface RunListener {
  /** Told of each row of the input once, as it is finished. */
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
  input: IonRows & { unusable?: string[] },
  protocol: Protocol,
  runner: Runner,
  listener: RunListener,
  table = new PredictionTable(input, protocol),
): Promise<PredictionRun | undefined> {
  const { workflow, axis } = protocol;
  const { ions, positions, rowsOfIon } = distinctIons(input);
  const inchikeyOf = runner.dryRun ? undefined : await loadInchikeys();
  const failedIons = new Set<number>();
  let attach: FinishedRun['attach'] | undefined;
  const record = (): void => attach?.('predictions', predictionsDocument(input, table, positions, protocol));
  const saveProgress = async (): Promise<void> => {
    await listener.saveProgress?.();
    record();
  };
  const checkpoints = new Checkpoints(saveProgress);

  function finishRow(row: number, outcome?: Outcome): void {
    const prediction = predictionOf(input.rows[row]!, positions[row]!, outcome);
    prediction.inchikey = inchikeyOf?.(prediction);
    table.add(row, prediction);
    listener.onRow(row, prediction);
  }
  function finishIon(position: number, outcome: Outcome): void {
    if (outcome.error) failedIons.add(position);
    for (const row of rowsOfIon[position]!) finishRow(row, outcome);
  }
  const stream: RunStream = {
    axis,
    describeInputs: siteAmong,
    onlyRecorded: listener.ignoresEnsembles ? ['ensemble'] : [],
    onStart(begun) {
      ({ attach } = begun);
      attach('notes', { version: 1, notes: [...input.notes, ...(input.unusable ?? [])] });
      for (const [row, position] of positions.entries()) if (position === null) finishRow(row);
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
  for (const [position, rows] of rowsOfIon.entries())
    if (!table.linesOf(rows[0]!)) finishIon(position, outcomeOf(new Map()));
  record();
  const otherFailures = result.failures
    .filter(({ index }) => !failedIons.has(index[axis] ?? -1))
    .map(({ node, error }) => `${node}: ${error}`);
  return { run: result.run, attach: result.attach, otherFailures };
}

function distinctIons({ rows }: IonRows): { ions: Ion[]; positions: (number | null)[]; rowsOfIon: number[][] } {
  const positionOf = new Map<Ion, number>();
  const rowsOfIon: number[][] = [];
  const positions = rows.map(({ ion }, row) => {
    if (!ion) return null;
    const position = positionOf.get(ion) ?? positionOf.size;
    positionOf.set(ion, position);
    if (position < rowsOfIon.length) rowsOfIon[position]!.push(row);
    else rowsOfIon.push([row]);
    return position;
  });
  return { ions: [...positionOf.keys()], positions, rowsOfIon };
}

export interface Predictions extends PredictionRun {
  rows: Prediction[];
}

/** As `runIons`, for a caller that needs every row's outputs at once. Ensembles are large, so `keep` drops them. */
export async function predictIons(
  input: IonRows,
  protocol: Protocol,
  runner: Runner,
  keep = ({ ensemble, ...outputs }: Outcome['outputs']): Outcome['outputs'] => outputs,
): Promise<Predictions | undefined> {
  const rows = new Array<Prediction>(input.rows.length);
  const finished = await runIons(input, protocol, runner, {
    onRow: (row, prediction) => (rows[row] = { ...prediction, outputs: keep(prediction.outputs) }),
  });
  return finished && { ...finished, rows };
}
