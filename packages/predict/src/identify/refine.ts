import { counted, remembered } from '@ccsflow/base';
import { findGas, parseAdduct } from '@ccsflow/chem';
import {
  faultsOf,
  PredictionTable,
  type IonRow,
  type IonRows,
  type Prediction,
  type ReadOptions,
} from '@ccsflow/compounds';
import { readIons } from '@ccsflow/compounds/files';
import { addMeasuredValues } from '@ccsflow/compounds/measured';
import type { Runner } from '@ccsflow/host/runner';
import {
  candidateSearch,
  errorModelOf,
  judgeCandidates,
  kindOfAdducts,
  readLibrary,
  type Entry,
  type ExpectedPeak,
  type Features,
  type Library,
  type Tolerances,
} from '@ccsflow/identify';
import { jsonPieces, type Sheet, type Source } from '@ccsflow/tables';
import { readSource } from '@ccsflow/tables/files';
import { announceEstimate, expectedCpuSeconds } from '../prediction/estimate.ts';
import { openProtocol, type Protocol, type ProtocolOptions } from '../prediction/protocol.ts';
import { predictIons } from '../prediction/run.ts';

export interface RefineOptions extends Pick<ReadOptions & ProtocolOptions, 'encoding' | 'announce'> {
  /** For structures that have none. */
  adduct?: string[];
  librarySheet?: string;
  /** The workflow that refines. */
  workflow?: string;
  gas?: string;
  parameters?: string;
  /** A table of measured values. An ion that has one needs no refining. */
  measured?: string;
  /** The CPU minutes that refining may be expected to take. */
  refineMinutes?: number;
  cores?: number;
}

const SCREENING_WORKFLOW = 'instant';

/** A candidate that the screen makes less probable than this is not refined, unless it is a feature's best. */
const LEAST_PROBABILITY = 0.01;

/** The default budget, which keeps a run in proportion to its features however many isomers the list has. */
const BUDGET_CPU_SECONDS = { forEachFeature: 1.5, least: 120 };

/**
 * Makes a library from a list of structures: those that fit a feature's m/z are predicted from their graphs, and the
 * best candidates again by the slower workflow. Gives nothing for a dry run.
 */
export async function refinedLibrary(
  structures: string,
  features: Features,
  options: RefineOptions & Tolerances,
  runner: Runner,
): Promise<(Library & { hasFailures: boolean }) | undefined> {
  const { gas, parameters, workflow, adduct, encoding, announce } = options;
  const screening = await openProtocol({ workflow: SCREENING_WORKFLOW, gas });
  const refining = await openProtocol({ workflow, gas, parameters });
  const input = await readIons([structures], { adduct, encoding, sheet: options.librarySheet });
  const fitting = { ...input, rows: rowsThatFitByMass(input.rows, features, options.ppm) };
  const measuredNotes = options.measured
    ? await addMeasuredValues(fitting.rows, await readSource(options.measured), findGas(screening.gas)!, options)
    : [];
  const screened = await predictIons(fitting, screening, runner);
  if (!screened) return undefined;

  const chosen = bestCandidates(screened.rows, features, options, refining.workflow.name);
  const rows = chosen.map((at) => fitting.rows[at]!);
  announce?.(
    `${counted(fitting.rows.length, 'ion')} fit an m/z. Refining ${rows.length} with ${refining.workflow.name}.`,
  );
  announceEstimate({ rows }, refining.workflow.name, options);
  const refined = (await predictIons({ ...input, rows }, refining, runner))!;

  const best = screened.rows.map((prediction) => ({ prediction, protocol: screening }));
  for (const [position, prediction] of refined.rows.entries()) {
    if (!prediction.error) best[chosen[position]!] = { prediction, protocol: refining };
  }
  const usable = best.filter(({ prediction }) => !prediction.error);
  const faults = [
    ...faultsOf([...input.rows, ...best.map(({ prediction }) => prediction)]),
    ...faultsOf(refined.rows).map((fault) => `Not refined: ${fault}`),
  ];
  const library: Library =
    usable.length > 0
      ? await readLibrary(asSource(structures, sheetOf(fitting, usable)), {})
      : { entries: [], gas: 'N2', others: [], notes: [] };
  return { ...library, notes: [...input.notes, ...measuredNotes, ...faults], hasFailures: faults.length > 0 };
}

const kindOf = remembered((adduct: string) => kindOfAdducts([parseAdduct(adduct)]));

/** Each row that has an ion, as an entry whose position is kept. Without a prediction, only its m/z means anything. */
function entriesOf(rows: (IonRow & Partial<Prediction>)[]): Map<Entry, number> {
  const positions = new Map<Entry, number>();
  const errorModel = errorModelOf(SCREENING_WORKFLOW);
  for (const [at, row] of rows.entries()) {
    const { name, smiles, adduct, mz, error } = row;
    if (error) continue;
    positions.set(
      { name, smiles, adduct, kind: kindOf(adduct), mz: mz!, peaks: [mainPeak(row)], errorModel, others: [] },
      at,
    );
  }
  return positions;
}

function mainPeak({ measured, outputs = {} }: Partial<Prediction>): ExpectedPeak {
  if (measured !== undefined) return { ccs: measured, basis: 'measured' };
  const { ccs = 1, low, high } = outputs;
  const hasInterval = typeof low === 'number' && typeof high === 'number';
  return { ccs: Number(ccs), interval: hasInterval ? [low, high] : undefined, basis: 'predicted' };
}

function rowsThatFitByMass(rows: IonRow[], features: Features, ppm: number): IonRow[] {
  const positions = entriesOf(rows);
  // The library will hold each m/z to four decimals.
  const search = candidateSearch([...positions.keys()], ppm + 1, 'N2');
  const fitting = new Set(
    features.rows.flatMap((feature) => search(feature).candidates.map(({ entry }) => positions.get(entry))),
  );
  return rows.filter((_, at) => fitting.has(at));
}

/** The positions of every feature's best candidate, then of its second best, and so on until the budget is spent. */
function bestCandidates(
  screened: Prediction[],
  features: Features,
  options: RefineOptions & Tolerances,
  workflow: string,
): number[] {
  const positions = entriesOf(screened);
  const search = candidateSearch([...positions.keys()], options.ppm, findGas(options.gas ?? '') ?? 'N2');
  const searched = features.rows.map((feature) => ({ feature, ...search(feature) }));
  const contenders = judgeCandidates(searched, options.ppm).flatMap(({ probabilities }, at) =>
    searched[at]!.candidates.map(({ entry }, candidate) => ({ entry, probability: probabilities[candidate]! }))
      .sort((a, b) => b.probability - a.probability)
      .map((contender, rank) => ({ ...contender, rank }))
      .filter(({ probability, rank }) => probability >= LEAST_PROBABILITY || rank === 0),
  );

  const { forEachFeature, least } = BUDGET_CPU_SECONDS;
  let secondsLeft =
    options.refineMinutes === undefined
      ? Math.max(least, forEachFeature * features.rows.length)
      : 60 * options.refineMinutes;
  const chosen = new Set<number>();
  for (const { entry } of contenders.sort((a, b) => a.rank - b.rank || b.probability - a.probability)) {
    const seconds = expectedCpuSeconds(workflow, entry.mz) ?? 0;
    if (entry.peaks[0].basis === 'measured' || chosen.has(positions.get(entry)!) || seconds > secondsLeft) continue;
    chosen.add(positions.get(entry)!);
    secondsLeft -= seconds;
  }
  return [...chosen].sort((a, b) => a - b);
}

/** The rows as `predict` would write them. The workflows' other outputs differ, and are left out. */
function sheetOf(input: IonRows, predictions: { prediction: Prediction; protocol: Protocol }[]): Sheet {
  const tableOf = remembered((protocol: Protocol) => new PredictionTable(input, protocol, { otherOutputs: false }));
  const lines = predictions.map(({ prediction, protocol }) => tableOf(protocol).lineOf(prediction));
  return tableOf(predictions[0]!.protocol).sheet(lines);
}

function asSource(name: string, sheet: Sheet): Source {
  return { name: `${name}.json`, bytes: Buffer.from([...jsonPieces(sheet)].join('')) };
}
