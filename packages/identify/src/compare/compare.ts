import { counted, InputError } from '@ccsflow/base';
import { faultsOf, type IonRows, type Method, type Prediction } from '@ccsflow/compounds';
import { halfWidthOf } from '../errors/error-model.ts';
import { checkPositive } from '../errors/options.ts';
import { instantPredictor, intervalOf, peakValuesOf, physicsOf, type Predictor } from '../predictor/predictor.ts';
import type { Side } from './difference.ts';
import { pairsAmong, relationFinder, type Positions } from './pairs.ts';
import { comparisonRow, type ComparisonRow } from './rows.ts';

/** That of a common drift tube. */
export const DEFAULT_RESOLVING_POWER = 60;

export interface CompareOptions {
  /** The CCS over a peak's width at half height. */
  resolvingPower?: number;
  /** Also pairs the ions whose m/z lie this close. */
  ppm?: number;
  /** Hears of the input's notes and faults before anything is computed. */
  warn?(lines: string[]): void;
}

export interface Comparisons {
  resolvingPower: number;
  rows: ComparisonRow[];
  /** Of the ions that are in a pair, and of the rows that could not be read. */
  predictions: Prediction[];
  /** For each row, those of its two ions in `predictions`. */
  positions: Positions[];
}

/** The gas that the rows name, if they do. Cross sections in two gases cannot be compared. */
export function soleGasOf({ rows }: IonRows): string | undefined {
  const gases = [...new Set(rows.flatMap(({ gas }) => gas ?? []))];
  if (gases.length < 2) return gases[0];
  throw new InputError(`The rows are in ${gases.join(' and ')}, and a comparison is in one gas. Choose it with --gas.`);
}

/** Predicts the ions that have an isomer among the others, and compares each pair. Gives nothing for a dry run. */
export async function compare(
  input: IonRows,
  { resolvingPower = DEFAULT_RESOLVING_POWER, ppm, warn }: CompareOptions = {},
  predictor: Predictor = instantPredictor({ gas: soleGasOf(input) }),
): Promise<Comparisons | undefined> {
  checkPositive({ resolvingPower, ppm });
  const pairs = pairsAmong(input.rows, ppm);
  const paired = new Set(pairs.flat());
  const alone = input.rows.filter(({ ion }, at) => ion && !paired.has(at)).length;
  const partner =
    ppm === undefined
      ? 'isomer, which is another input of the same formula and adduct. --ppm pairs isobars too'
      : `other within ${ppm} ppm`;
  warn?.(input.notes);
  warn?.(faultsOf(input.rows));
  if (alone > 0) warn?.([`Left out ${counted(alone, 'ion')} with no ${partner}.`]);

  const kept = [...input.rows.keys()].filter((at) => paired.has(at) || input.rows[at]!.error);
  const needed = { ...input, rows: kept.map((at) => input.rows[at]!) };
  const predictions = await predictor.predict(needed);
  if (!predictions) return undefined;
  // The pairs' model knows the graph's interval before any calibration, and in nitrogen.
  const graphs = (await instantPredictor().predict(needed))!;
  const ions = predictions.map((prediction, at) => ({
    prediction,
    side: sideOf(prediction, graphs[at]!, predictor.method),
  }));

  const positionOf = new Map(kept.map((at, position) => [at, position]));
  const positions = pairs.map(([first, second]): Positions => [positionOf.get(first)!, positionOf.get(second)!]);
  const relationOf = relationFinder();
  const rows = positions.map(([first, second]) =>
    comparisonRow(ions[first]!, ions[second]!, relationOf(predictions[first]!, predictions[second]!), resolvingPower),
  );
  return { resolvingPower, rows, predictions, positions };
}

function sideOf(prediction: Prediction, ofGraph: Prediction, method: Method): Side | undefined {
  if (prediction.error) return undefined;
  const peaks = peakValuesOf(prediction);
  const physics = physicsOf(prediction, method);
  // Where the graph has no value, the prediction stands in for it.
  const graph = ofGraph.error ? prediction : ofGraph;
  return {
    peaks,
    graph: graph.outputs.ccs as number,
    halfWidth: halfWidthOf(intervalOf(graph)),
    physics,
    samplingError: (100 * Number(prediction.outputs.sampling_error ?? 0)) / peaks[0]!,
  };
}
