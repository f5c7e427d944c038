import { existsSync } from 'node:fs';
import { findGas } from '@ccsflow/chem';
import {
  faultsOf,
  formatPredictions,
  importerExtensions,
  predictionExtensions,
  PredictionTable,
  withRowGases,
  type Importer,
  type IonRow,
  type IonRows,
  type PartKind,
  type PredictionSheet,
  type ReadOptions,
} from '@ccsflow/compounds';
import { readIons } from '@ccsflow/compounds/files';
import { addMeasuredValues } from '@ccsflow/compounds/measured';
import { InputError } from '@ccsflow/core';
import type { Runner } from '@ccsflow/host/runner';
import { extensionOf, hasResults, type Sheet } from '@ccsflow/tables';
import { keepEarlierResults, readSource, writeAtomically } from '@ccsflow/tables/files';
import { outputCheck } from '../output-check.ts';
import { announceEstimate } from './estimate.ts';
import { runsByGas, type GasRun } from './gases.ts';
import { checkMeasuredScale } from './measured-scale.ts';
import { PartialFile } from './partial-file.ts';
import { checkParts, openProtocol, type Protocol, type ProtocolOptions } from './protocol.ts';
import { runIons, type PredictionRun, type RunListener } from './run.ts';

export type PredictOptions = ProtocolOptions &
  ReadOptions & {
    /** For rows that have none. */
    adduct?: string[];
    per?: PartKind;
    /** A table of measured values, to put beside the predictions. */
    measured?: string;
    out?: string;
    /** The program that is to load `out`. */
    for?: Importer;
    cores?: number;
    /** Makes the dry run of a long table look up every row, and not a sample. */
    everyRow?: boolean;
    /** Hears of the input's notes and faults before anything is computed, when the user can still mend them. */
    warn?(lines: string[]): void;
    /** Gets the rows in order, a few at a time, as soon as all before them are finished. The columns stay the same. */
    onRows?(rows: Sheet): void;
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
  const { input, runs } = await readInput(inputs, protocol, options, runner.dryRun && !options.everyRow);

  const structures = extensionOf(out ?? '') === '.sdf';
  const table = new PredictionTable(input, protocol, { per, structures, measured: options.measured !== undefined });
  const passOnReadyRows = onRows && readyRowPasser(table, onRows);
  /** By row, with gaps. */
  const failures: IonRow[] = [];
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
      onRow(at, prediction) {
        const row = run.positions[at]!;
        if (!isRecorded) table.add(row, prediction);
        if (prediction.error) failed++;
        if (prediction.error && prediction.ion) failures[row] = prediction;
        if (!prediction.error) passOnReadyRows?.();
      },
      saveProgress: partial && saveProgress,
      ignoresEnsembles: !table.readsEnsembles,
    };
    const result = await runIons(run.input, run.protocol, runner, listener, isRecorded ? table : undefined).catch(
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
    rows: input.rows.length,
    failed,
    rowFailures: faultsOf(failures),
    otherFailures: finished.flatMap(({ otherFailures }) => otherFailures),
  };
}

async function writePredictions(path: string, sheet: PredictionSheet, importer?: Importer): Promise<void> {
  await keepEarlierResults(path, sheet);
  await writeAtomically(path, await formatPredictions(path, sheet, importer));
}

/** Reads the ions, and tells of their faults and of what they will cost. */
async function readInput(
  inputs: string[],
  protocol: Protocol,
  options: PredictOptions,
  maySample: boolean,
): Promise<{ input: IonRows; runs: GasRun[] }> {
  const { warn, measured } = options;
  const read = await readIons(inputs, { ...options, maySample: maySample && measured === undefined });
  const input = withRowGases(read, 'gas' in protocol.inputs ? protocol.gas : undefined);
  const runs = await runsByGas(input, protocol, options);
  warn?.(input.notes);
  for (const run of runs) {
    warn?.(faultsOf(run.input.rows));
    if (measured === undefined) continue;
    const adding = addMeasuredValues(
      run.input.rows,
      await readSource(measured),
      findGas(run.protocol.gas) ?? 'N2',
      options,
    );
    // The measurements need not be in every gas.
    const notes = await (runs.length > 1 ? adding.catch(({ message }: Error) => [message]) : adding);
    warn?.(notes);
    await checkMeasuredScale(measured, run.input.rows, run.protocol);
  }
  announceEstimate(input, protocol.workflow.name, options);
  return { input, runs };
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
function readyRowPasser(table: PredictionTable, onRows: (rows: Sheet) => void): () => void {
  let next = 0;
  let columns: string[] | undefined;
  return () => {
    const lines = [];
    for (; table.linesOf(next); next++) lines.push(...table.linesOf(next)!);
    if (lines.length === 0) return;
    const sheet = table.sheet(lines);
    columns ??= sheet.columns;
    onRows({ columns, rows: sheet.rows });
  };
}
