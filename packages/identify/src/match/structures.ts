import { counted, remembered } from '@ccsflow/base';
import { findGas, parseAdduct } from '@ccsflow/chem';
import { compoundsOfSource, faultsOf, ionsOfCompounds, withRowGases, type IonRow } from '@ccsflow/compounds';
import { readMeasuredValues, USUAL_GAS } from '@ccsflow/compounds/measured';
import { checkScale, loadModels } from '@ccsflow/model';
import { gasOfCell, type Source } from '@ccsflow/tables';
import { instantPredictor, type Predictor } from '../predictor/predictor.ts';
import { openFeatures, type Feature } from '../read/features.ts';
import { kindOfAdducts } from '../read/ion-kind.ts';
import { withTallIsotopes } from './isotopes.ts';
import { matchesOf, tolerancesOf, type Matches, type MatchOptions } from './match.ts';
import { libraryMaker, type PredictedLibrary } from './predicted-library.ts';
import { rankCandidates } from './ranking.ts';
import { massSearch } from './search.ts';

export type StructureOptions = MatchOptions & {
  /** For structures that have none. */
  adduct?: string[];
  /** A table of measured values. An ion that has one needs no refining. */
  measured?: Source;
  /** The CPU minutes that refining may be expected to take. */
  refineMinutes?: number;
  announce?(line: string): void;
};

/** What predicts the candidates: `screen` all that fit an m/z, and `refine` the best of them again. */
export interface Stages {
  screen: Predictor;
  refine?: Predictor & { cpuSeconds(mz: number): number };
}

/** A candidate that the screen makes less probable than this is not refined, unless it is a feature's best. */
const LEAST_PROBABILITY = 0.01;

/** The default budget, which keeps a run in proportion to its features however many isomers the list has. */
const BUDGET_CPU_SECONDS = { forEachFeature: 1.5, least: 120 };

/**
 * Matches features against a list of structures, of which it predicts what it needs. `stagesFor` is told of an unusual
 * gas that the features or the options name. Gives nothing for a dry run.
 */
export async function matchStructures(
  featureTable: Source,
  structures: Source,
  options: StructureOptions = {},
  stagesFor: (gas: string | undefined) => Stages | Promise<Stages> = (gas) => ({ screen: instantPredictor({ gas }) }),
): Promise<Matches | undefined> {
  const { adduct, encoding, librarySheet: sheet, measured } = options;
  const tolerances = tolerancesOf(options);
  const { gases, read } = await openFeatures(featureTable, options);
  const named = gasOfCell(options.gas ?? '') ?? (gases.includes(USUAL_GAS) ? undefined : gases[0]);
  const [gas, { screen, refine }] = [named ?? USUAL_GAS, await stagesFor(named)];
  const features = read(gas);
  const listed = await compoundsOfSource(structures, { encoding, sheet, gasColumn: '' });
  const input = withRowGases(await ionsOfCompounds(listed, { adduct }), gas);
  const fitting = { ...input, rows: rowsThatFitByMass(input.rows, features.rows, tolerances.ppm) };
  const values = measured && (await readMeasuredValues(measured, findGas(gas)!, options));
  for (const row of fitting.rows) values?.addTo(row);
  const measuredNotes = values?.notes(fitting.rows.length) ?? [];
  if (measured) checkScale(await loadModels(), fitting.rows, findGas(gas)!, `The values in ${measured.name}`);
  const best = (await screen.predict(fitting))!.map((prediction) => ({ prediction, method: screen.method }));
  const libraryOf = await libraryMaker(structures, input, features.rows, { ...options, gas });

  const unrefined: string[] = [];
  if (refine) {
    const contenders = contendersOf(features.rows, await libraryOf(best), tolerances.ppm);
    const chosen = withinBudget(contenders, refine.cpuSeconds, budgetSeconds(features.rows, options));
    options.announce?.(
      `${counted(best.length, 'ion')} fit an m/z. Refining ${chosen.length} with ${refine.method.workflow.name}.`,
    );
    const refined = await refine.predict({ ...input, rows: chosen.map((at) => fitting.rows[at]!) });
    if (!refined) return undefined;
    for (const [at, prediction] of refined.entries()) {
      if (!prediction.error) best[chosen[at]!] = { prediction, method: refine.method };
    }
    unrefined.push(...faultsOf(refined).map((fault) => `Not refined: ${fault}`));
  }
  const { library, belonging } = await libraryOf(best);
  const matches = matchesOf(features, library, belonging, tolerances);
  const faults = faultsOf([...input.rows, ...best.map(({ prediction }) => prediction)]);
  return {
    ...matches,
    notes: [...input.notes, ...measuredNotes, ...matches.notes],
    failures: [...matches.failures, ...faults, ...unrefined],
  };
}

function rowsThatFitByMass(rows: IonRow[], features: Feature[], ppm: number): IonRow[] {
  const kindOf = remembered((adduct: string) => kindOfAdducts([parseAdduct(adduct)]));
  const ions = rows.flatMap((row) => {
    const { ion, smiles, formula = '', adduct, mz } = row;
    return ion ? { row, smiles, formula, kind: kindOf(adduct), mz: mz!, isotope: 0 } : [];
  });
  // The library will hold each m/z to four decimals.
  const search = massSearch(withTallIsotopes(ions), ppm + 1);
  const fitting = new Set(features.flatMap((feature) => search(feature).entries.map(({ row }) => row)));
  return rows.filter((row) => fitting.has(row));
}

/** A candidate that is worth refining, with the positions of its predictions. */
interface Contender {
  positions: number[];
  mz: number;
}

/** Every feature's best candidate, then its second best, and so on. */
function contendersOf(
  features: Feature[],
  { library, belonging, positionOf }: PredictedLibrary,
  ppm: number,
): Contender[] {
  return rankCandidates(features, library, belonging, { ppm })
    .features.flatMap(({ candidates }) => candidates.map((candidate, rank) => ({ ...candidate, rank })))
    .filter(({ probability, rank }) => probability >= LEAST_PROBABILITY || rank === 0)
    .filter(({ fit }) => fit.entry.peaks[0].basis !== 'measured')
    .sort((a, b) => a.rank - b.rank || b.probability - a.probability)
    .map(({ entries, fit }) => ({ positions: entries.map(positionOf), mz: fit.entry.mz }));
}

function budgetSeconds(features: Feature[], { refineMinutes }: StructureOptions): number {
  const { forEachFeature, least } = BUDGET_CPU_SECONDS;
  return refineMinutes === undefined ? Math.max(least, forEachFeature * features.length) : 60 * refineMinutes;
}

function withinBudget(contenders: Contender[], cpuSeconds: (mz: number) => number, budget: number): number[] {
  const chosen = new Set<number>();
  let secondsLeft = budget;
  for (const { positions, mz } of contenders) {
    if (positions.every((position) => chosen.has(position)) || cpuSeconds(mz) > secondsLeft) continue;
    for (const position of positions) chosen.add(position);
    secondsLeft -= cpuSeconds(mz);
  }
  return [...chosen].sort((a, b) => a - b);
}
