import { existsSync } from 'node:fs';
import {
  faultsOf,
  formatPredictions,
  importerExtensions,
  predictionExtensions,
  PredictionTable,
  type Importer,
  type IonRow,
  type PartKind,
  type PredictionSheet,
} from '@ccsflow/compounds';
import { InputError } from '@ccsflow/core';
import type { Runner } from '@ccsflow/host/runner';
import { extensionOf, hasResults, type LongSheet } from '@ccsflow/tables';
import { keepEarlierResults, writeAtomically } from '@ccsflow/tables/files';
import { outputCheck } from '../output-check.ts';
import { announceEstimate } from './estimate.ts';
import { readInput, type InputOptions } from './input.ts';
import { PartialFile } from './partial-file.ts';
import { checkParts, openProtocol } from './protocol.ts';
import { runIons, type PredictionRun, type RunListener } from './run.ts';
import { Spool } from './spool.ts';

export type PredictOptions = Omit<InputOptions, 'maySample'> & {
  per?: PartKind;
  out?: string;
  /** The program that is to load `out`. */
  for?: Importer;
  cores?: number;
  /** Makes the dry run of a long table look up every row, and not a sample. */
  everyRow?: boolean;
  /** Gets the rows in order, a few at a time, as soon as all before them are finished. The columns stay the same. */
  onRows?(rows: LongSheet): void;
};

export interface Predicted {
  sheet: PredictionSheet;
  /** One for each gas. */
  runs: string[];
  /** How many rows the input had, and how many of them failed. */
  rows: number;
  failed: number;
  /** What failed during the run: rows first, then tasks that no row's CCS depends on. */
  rowFailures: string[];
  otherFailures: string[];
}

/** Reads, predicts and writes. Gives nothing for a dry run. */
export async function predictTable(
  inputs: string[],
  options: PredictOptions,
  runner: Runner,
): Promise<Predicted | undefined> {
  const { out, per, onRows } = options;
  const partial = await checkOutput(inputs, options);
  const protocol = await openProtocol(options);
  if (per) checkParts(per, protocol);
  const measured = options.measured !== undefined;
  const maySample = runner.dryRun && !options.everyRow && !measured;
  const { store, runs, ...summary } = await readInput(inputs, protocol, { ...options, maySample });
  announceEstimate(
    { masses: runs.flatMap(({ rows }) => rows.masses), weight: summary.weight },
    protocol.workflow.name,
    options,
  );

  const structures = extensionOf(out ?? '') === '.sdf';
  const table = new PredictionTable(summary.columns, protocol, { per, structures, measured, store: new Spool() });
  const passOnReadyRows = onRows && readyRowPasser(table, onRows);
  const failures: (Pick<IonRow, 'place' | 'error'> & { row: number })[] = [];
  let failed = 0;
  async function saveProgress(): Promise<void> {
    const sheet = table.sheet();
    if (!hasResults(sheet)) return;
    // The results are in the cache, so a run goes on without this file.
    await partial
      ?.save((path) => writePredictions(path, sheet, options.for))
      .catch((error: Error) => options.announce?.(error.message));
  }
  async function tellOfPartial(error: unknown): Promise<never> {
    if (await partial?.exists()) options.warn?.([`The finished rows are in ${partial!.path}.`]);
    throw error;
  }
  // A run's record has a row for each of its ions, however the result divides them.
  const isRecorded = !per && runs.length === 1;
  const finished: PredictionRun[] = [];
  for (const run of runs) {
    const listener: RunListener = {
      onRow(row, prediction) {
        const { place, error, ion } = prediction;
        if (!isRecorded) table.add(row, prediction);
        if (error) failed++;
        if (error && ion) failures.push({ row, place, error });
        if (!error) passOnReadyRows?.();
      },
      saveProgress: partial && saveProgress,
      ignoresEnsembles: !table.readsEnsembles,
    };
    const input = { ...summary, rows: run.rows };
    const result = await runIons(input, run.protocol, runner, listener, isRecorded ? table : undefined).catch(
      tellOfPartial,
    );
    if (result) finished.push(result);
  }
  if (finished.length === 0) return undefined;

  passOnReadyRows?.();
  const sheet = table.sheet();
  if (out !== undefined) {
    await writePredictions(out, sheet, options.for);
    await partial!.remove();
  }
  return {
    sheet,
    runs: finished.map(({ run }) => run),
    rows: store.length,
    failed,
    rowFailures: faultsOf(failures.sort((a, b) => a.row - b.row)),
    otherFailures: finished.flatMap(({ otherFailures }) => otherFailures),
  };
}

async function writePredictions(path: string, sheet: PredictionSheet, importer?: Importer): Promise<void> {
  await keepEarlierResults(path, sheet);
  await writeAtomically(path, await formatPredictions(path, sheet, importer));
}

/** Refuses an `out` that could not be written, and finds the place for its unfinished rows. */
async function checkOutput(
  inputs: string[],
  { out, parameters = '', measured = '', for: importer }: PredictOptions,
): Promise<PartialFile | undefined> {
  if (out === undefined) {
    if (importer) throw new InputError('--for needs --out, to say which file to write');
    return undefined;
  }
  const check = await outputCheck(
    [...inputs, parameters, measured],
    importer ? importerExtensions(importer) : predictionExtensions,
  );
  await check(out);
  return PartialFile.beside(
    out,
    async (path) =>
      existsSync(path) &&
      check(path).then(
        () => false,
        () => true,
      ),
  );
}

/** The columns are those of the first call, which must wait for a result: only that shows which outputs fit a cell. */
function readyRowPasser(table: PredictionTable, onRows: (rows: LongSheet) => void): () => void {
  let next = 0;
  let columns: string[] | undefined;
  return () => {
    const first = next;
    while (table.isFinished(next)) next++;
    if (next === first) return;
    const sheet = table.sheet(table.lines(first, next));
    columns ??= sheet.columns;
    onRows({ columns, rows: sheet.rows });
  };
}
