import { InputError } from '@ccsflow/base';
import { TIMS_TEMPERATURE } from '@ccsflow/chem';
import { USUAL_GAS } from '@ccsflow/compounds/measured';
import { gasOfCell, type Source, type Table } from '@ccsflow/tables';
import { median } from 'd3-array';
import { checkPositive } from '../errors/options.ts';
import { belongingOf, type Belonging, type BelongingOptions } from '../read/belonging.ts';
import { openFeatures, type FeatureOptions, type Features } from '../read/features.ts';
import { readLibrary, type Library, type LibraryOptions } from '../read/library.ts';
import { rankCandidates, type Ranked, type Ranking, type Tolerances } from './ranking.ts';
import { returnedTable } from './returned-table.ts';
import { matchRows, type MatchSheet } from './rows.ts';

export type MatchOptions = FeatureOptions & LibraryOptions & BelongingOptions & Partial<Tolerances>;

export interface Matches extends MatchSheet, Tolerances, Pick<Ranking, 'features' | 'offsets'> {
  gas: string;
  /** As they were read. Each row of the first is one of `features`. */
  tables: { features: Table; library: Table };
  /** What the user should know about how the tables were read, and of the run's offset. */
  notes: string[];
  /** A line for each feature, and each structure that was to be predicted, that failed. */
  failures: string[];
}

export const DEFAULT_PPM = 10;

/** Percent. No instrument's scale is this far from another's. */
const IMPOSSIBLE_OFFSET = 20;

/** Matches features against a library of cross sections. */
export async function match(featureTable: Source, libraryTable: Source, options: MatchOptions = {}): Promise<Matches> {
  const tolerances = tolerancesOf(options);
  const { gases, read } = await openFeatures(featureTable, options);
  const library = await readLibrary(libraryTable, { ...options, gas: gasOfCell(options.gas ?? '') }, gases);
  const features = read(library.gas);
  const matches = matchesOf(
    features,
    library,
    belongingOf(library.table, library.entries, features.rows, options),
    tolerances,
  );
  if (gases.length === 0 && options.gas === undefined && library.gas !== USUAL_GAS)
    checkSameGas(matches.features, library);
  return matches;
}

export function tolerancesOf({ ppm = DEFAULT_PPM, ccsTolerance, rtTolerance, ccsOffset }: MatchOptions): Tolerances {
  checkPositive({ ppm, ccsTolerance, rtTolerance });
  if (ccsOffset !== undefined && !(Math.abs(ccsOffset) < IMPOSSIBLE_OFFSET)) {
    throw new InputError(
      `ccsOffset: expected a percentage between -${IMPOSSIBLE_OFFSET} and ${IMPOSSIBLE_OFFSET}, got ${ccsOffset}`,
    );
  }
  return { ppm, ccsTolerance, rtTolerance, ccsOffset };
}

export function matchesOf(features: Features, library: Library, belonging: Belonging, tolerances: Tolerances): Matches {
  const { labels } = belonging;
  const ranking = rankCandidates(features.rows, library, belonging, tolerances);
  const sheet = labels
    ? returnedTable({ ...library, labels }, ranking, tolerances)
    : matchRows(features, library, ranking, tolerances);
  const isConverted = features.rows.some(({ mobility }) => mobility?.unit.includes('K0'));
  const isTimed = ranking.features.some(({ candidates }) =>
    candidates.some(({ fit }) => fit.retentionError !== undefined),
  );
  const notes = [
    ...features.notes,
    isConverted && `Mobilities are converted to CCS for ${library.gas} at ${TIMS_TEMPERATURE} K.`,
    ...library.notes,
    ...belonging.notes,
    isTimed &&
      tolerances.rtTolerance === undefined &&
      'Both tables have retention times, which count. --rt-column "" sets them aside.',
    ...offsetNotes(ranking),
  ];
  return {
    ...sheet,
    ...tolerances,
    features: ranking.features,
    offsets: ranking.offsets,
    gas: library.gas,
    tables: { features: features.table, library: library.table },
    notes: notes.filter((note) => note !== false),
    failures: features.rows.flatMap(({ place, failure }) => (failure ? `${place}: ${failure}` : [])),
  };
}

function offsetNotes({ estimates }: Ranking): string[] {
  return Object.entries(estimates).flatMap(([origin, offset]) => {
    if (!offset) return [];
    const distance = `${Math.abs(offset.percent).toFixed(1)}% ${offset.percent > 0 ? 'above' : 'below'}`;
    const values = origin === 'measured' ? "the library's measured values" : "the library's";
    return `By ${offset.matches} confident matches, this run's CCS lie ${distance} ${values}. That offset is taken out.`;
  });
}

/** Features that name no gas are taken to be in the library's, unless their values say otherwise. */
function checkSameGas(features: Ranked[], { table, gas }: Library): void {
  const error = median(features, ({ candidates, leftOut }) => (candidates[0] ?? leftOut[0])?.fit.ccsError);
  if (!(error! > IMPOSSIBLE_OFFSET)) return;
  throw new InputError(
    `${table.source} is for ${gas}, and the features lie ${Math.round(error!)}% above it, as if they were measured in ` +
      `${USUAL_GAS}. If they are in ${gas}, give --gas ${gas}.`,
  );
}
