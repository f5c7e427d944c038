import { InputError } from '@ccsflow/base';
import { findGas } from '@ccsflow/chem';
import {
  faultsOf,
  inChosenGas,
  overruledGasNotes,
  type IonOptions,
  type IonRow,
  type IonSummary,
  type ReadOptions,
} from '@ccsflow/compounds';
import { streamIons } from '@ccsflow/compounds/files';
import { readMeasuredValues, type MeasuredValues } from '@ccsflow/compounds/measured';
import { readSource } from '@ccsflow/tables/files';
import { checkMeasuredScale } from './measured-scale.ts';
import { openProtocol, type Protocol, type ProtocolOptions } from './protocol.ts';
import { RowStore } from './row-store.ts';
import { RunRows } from './run-rows.ts';

export type InputOptions = ProtocolOptions &
  ReadOptions &
  IonOptions & {
    /** A table of measured values, to put beside the predictions. */
    measured?: string;
    /** Hears of the input's notes and faults before anything is computed, when the user can still mend them. */
    warn?(lines: string[]): void;
  };

/** The rows that are in one gas. A workflow takes one gas, so each has a run of its own. */
interface GasRun {
  protocol: Protocol;
  rows: RunRows;
  /** An error if the table of measurements has nothing for this gas, or cannot be read. */
  measured: MeasuredValues | Error | undefined;
  measuredRows: IonRow[];
}

export interface Input extends IonSummary {
  store: RowStore;
  /** The run in the usual gas comes last, and has the rows that failed. */
  runs: GasRun[];
}

/** Reads the ions into a store, a row at a time, and tells of their faults. `usual` is for rows that name no gas. */
export async function readInput(inputs: string[], usual: Protocol, options: InputOptions): Promise<Input> {
  const stream = await streamIons(inputs, options);
  const store = new RowStore();
  const [usualGas, chosenGas] = [usual.gas || 'N2', 'gas' in usual.inputs ? usual.gas : undefined];
  const runsByGas = new Map<string, GasRun | InputError>();
  async function open(gas: string): Promise<GasRun | InputError> {
    const refusal = (error: unknown) => (error instanceof InputError ? error : Promise.reject(error as Error));
    const protocol = gas === usualGas ? usual : await openProtocol({ ...options, gas }).catch(refusal);
    const run = protocol instanceof InputError ? protocol : await openRun(protocol, store, options);
    runsByGas.set(gas, run);
    return run;
  }

  const failedRows: number[] = [];
  const faults: Pick<IonRow, 'place' | 'error'>[] = [];
  function fail(row: IonRow): void {
    failedRows.push(store.push(row, null));
    faults.push({ place: row.place, error: row.error! });
  }
  let overruled = 0;
  for (const read of stream.rows) {
    const row = inChosenGas(read, chosenGas);
    if (row.gas !== read.gas) overruled++;
    const { ion, gas = usualGas } = row;
    const run = ion && (runsByGas.get(gas) ?? (await open(gas)));
    if (!run) fail(row);
    else if (run instanceof InputError)
      fail({ ...row, ion: undefined, error: `Its gas is ${gas}. ${run.message.replace(/^--\w+: /, '')}` });
    else run.rows.add(withMeasured(row, run), ion);
  }

  const opened = [...runsByGas.values()].filter((run): run is GasRun => !(run instanceof InputError));
  const last = (runsByGas.get(usualGas) ?? opened[0] ?? (await open(usualGas))) as GasRun;
  const runs = [...opened.filter((run) => run !== last), last];
  for (const run of runs) run.rows.close(run === last ? failedRows : []);

  const summary = stream.summary();
  const notes = [...summary.notes, ...overruledGasNotes(overruled, chosenGas)];
  options.warn?.(notes);
  options.warn?.(faultsOf(faults));
  await checkMeasurements(runs, options);
  return { ...summary, notes, store, runs };
}

async function openRun(protocol: Protocol, store: RowStore, options: InputOptions): Promise<GasRun> {
  const source = options.measured === undefined ? undefined : await readSource(options.measured);
  const gas = findGas(protocol.gas) ?? 'N2';
  const measured = source && (await readMeasuredValues(source, gas, options).catch((error: Error) => error));
  return { protocol, rows: new RunRows(store), measured, measuredRows: [] };
}

function withMeasured(row: IonRow, { measured, measuredRows }: GasRun): IonRow {
  if (!(measured instanceof Error)) measured?.addTo(row);
  if (row.measured !== undefined) measuredRows.push(row);
  return row;
}

async function checkMeasurements(runs: GasRun[], { measured: table, warn }: InputOptions): Promise<void> {
  for (const { protocol, rows, measured, measuredRows } of runs) {
    if (!measured) continue;
    // The measurements need not be in every gas.
    if (measured instanceof Error && runs.length === 1) throw measured;
    warn?.(measured instanceof Error ? [measured.message] : measured.notes(rows.rows.length));
    await checkMeasuredScale(table!, measuredRows, protocol);
  }
}
