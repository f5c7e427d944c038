// `compare` against the isomers and isobars that one laboratory measured.
import {
  chanceOfOrder,
  chanceSeparable,
  densityAt,
  differenceOf,
  errorAbout,
  logPercent,
  pairsAmong,
  relationFinder,
  smallestSeparablePercent,
  verdictOf,
} from '@ccsflow/identify/parts';
import type { ErrorModel, PairModel, Relation } from '@ccsflow/identify/parts';
import { cross, groups, least, mean, median, range, sum } from 'd3-array';
// @ts-expect-error: fmin has no types, and its index does not load as a module.
import { nelderMead } from 'fmin/src/nelderMead.js';
import { calibration, percent, shareOf } from './figures.ts';
import type { Measurement } from './measurements.ts';

export interface Pair {
  first: Measurement;
  second: Measurement;
  relation: Relation;
  measuredPercent: number;
}

const ISOBAR_PPM = 30;

const RESOLVING_POWERS = [60, 200];

/** A drift tube measures the cross section itself, and its tables have fewer wrong rows. */
const DRIFT_TUBE_WEIGHT = 2;

const PRIOR_WEIGHT = 6;

/** Where the search starts, and a weak prior: a term that doubles costs as much as a few pairs. */
const START: PairModel = {
  degreesOfFreedom: 2,
  physicsWeight: 0.4,
  graphWeight: 0.7,
  isobarWeight: 1,
  scale: 1.4,
  scalePower: 0.5,
  stereoFactor: 1,
  isobarFactor: 1,
  growth: 0.4,
  alikeWeight: 0.15,
  alikeScale: 0.4,
  alikeLogOdds: 0,
  alikePerExpected: 0.3,
  alikePerGraph: 1,
  alikePerLogWidth: 3,
};

export function pairsOf(measurements: Measurement[]): Pair[] {
  const relationOf = relationFinder();
  return groups(measurements, ({ source }) => source)
    .flatMap(([, own]) => pairsAmong(own, ISOBAR_PPM).map(([a, b]) => ({ first: own[a]!, second: own[b]! })))
    .map(({ first, second }) => ({
      first,
      second,
      relation: relationOf(first, second),
      measuredPercent: logPercent(first.measured, second.measured),
    }))
    .filter(({ relation }) => relation !== 'identical');
}

/** By maximum likelihood. Wrong rows lie in the tails of Student's t, where they move little. */
export function fitPairs(pairs: Pair[], hasPhysics: boolean): PairModel {
  const misfit = (some: Pair[], model: PairModel): number =>
    sum(some, ({ first, second, relation, measuredPercent }) => {
      const density = densityAt(differenceOf(first.predicted, second.predicted, relation, model), measuredPercent);
      return -(first.isDriftTube ? DRIFT_TUBE_WEIGHT : 1) * Math.log(density);
    });
  const [isomers, isobars] = [
    pairs.filter(({ relation }) => relation !== 'isobar'),
    pairs.filter(({ relation }) => relation === 'isobar'),
  ];
  const free = (Object.keys(START) as (keyof PairModel)[]).filter(
    (name) => !name.startsWith('isobar') && (hasPhysics || name !== 'physicsWeight'),
  );
  // The steps are about 1 for the library's sake, and every term but the odds is a size.
  const modelOf = (steps: number[]): PairModel => {
    const terms = free.map((name, at) => [
      name,
      name === 'alikeLogOdds' ? steps[at]! - 1 : Math.abs(START[name] * steps[at]!),
    ]);
    return { ...START, physicsWeight: 0, ...Object.fromEntries(terms) };
  };
  const cost = (steps: number[]): number =>
    misfit(isomers, modelOf(steps)) + PRIOR_WEIGHT * sum(steps, (step) => (step - 1) ** 2);
  const found = nelderMead(
    cost,
    free.map(() => 1),
    { nonZeroDelta: 1.3, maxIterations: 600, minErrorDelta: 0.05, minTolerance: 1 },
  ) as { x: number[] };
  const choices = cross(range(0.5, 1.15, 0.1), range(0.8, 2, 0.1), (isobarWeight, isobarFactor) => ({
    ...modelOf(found.x),
    isobarWeight,
    isobarFactor,
  }));
  const best = least(choices, (model) => misfit(isobars, model))!;
  return Object.fromEntries(
    Object.entries(best).map(([name, value]) => [name, Number(value.toFixed(2))]),
  ) as unknown as PairModel;
}

export function describePairs(pairs: Pair[], ofOtherHalf: ErrorModel[]): string[] {
  const judged = pairs.map((pair) => {
    const { first, second, relation } = pair;
    const difference = differenceOf(first.predicted, second.predicted, relation, ofOtherHalf[first.half]!.pair);
    const predicted = logPercent(first.predicted.peaks[0]!, second.predicted.peaks[0]!);
    return { ...pair, difference, predicted, error: errorAbout(difference, predicted) };
  });
  const separations = (some: typeof judged, power: number) =>
    some.map(({ difference, measuredPercent }) => ({
      probability: chanceSeparable(difference, power),
      isTrue: Math.abs(measuredPercent) >= smallestSeparablePercent(power),
    }));
  const verdicts = (some: typeof judged, power: number): string => {
    const forecasts = separations(some, power);
    const cells = ['separable', 'not separable'].map((verdict) => {
      const given = forecasts.filter(({ probability }) => verdictOf(probability) === verdict);
      const right = shareOf(given, ({ isTrue }) => isTrue === (verdict === 'separable'));
      return `${given.length} ${verdict} (${percent(given.length / some.length, 1)}; ${percent(right)} right)`;
    });
    const likeliest = forecasts.toSorted((a, b) => b.probability - a.probability).slice(0, some.length / 4);
    const base = `${percent(shareOf(forecasts, ({ isTrue }) => isTrue))} of all and ${percent(shareOf(likeliest, ({ isTrue }) => isTrue))} of the likeliest quarter are separable`;
    return `${some.length} at R = ${power}: ${cells.join(', ')}; ${base}`;
  };
  // Two equal predictions count as half right, as a guess would.
  const orderRight = (some: typeof judged): string => {
    const apart = some.filter(({ measuredPercent }) => Math.abs(measuredPercent) > 2);
    return `${percent(
      mean(apart, (pair) => (1 + Math.sign(pair.predicted * pair.measuredPercent)) / 2),
      1,
    )} of ${apart.length}`;
  };
  const ofKind = (...kinds: Relation[]) => judged.filter(({ relation }) => kinds.includes(relation));
  const isomers = ofKind('constitutional', 'stereo');
  const orders = isomers
    .filter(({ predicted, measuredPercent }) => predicted * measuredPercent !== 0)
    .map(({ difference, predicted, measuredPercent }) => ({
      probability: chanceOfOrder(difference, predicted),
      isTrue: predicted * measuredPercent > 0,
    }));
  const withinError = shareOf(
    isomers,
    ({ predicted, measuredPercent, error }) => Math.abs(predicted - measuredPercent) <= error,
  );
  return [
    `Isomers measured over 2% apart are in the right order for ${orderRight(isomers)}: constitutional ` +
      `${orderRight(ofKind('constitutional'))}, stereo ${orderRight(ofKind('stereo'))}. Isobars: ${orderRight(ofKind('isobar'))}.`,
    `The median error_percent is ${median(isomers, ({ error }) => error)!.toFixed(1)}, and holds ${percent(withinError)}.`,
    ...RESOLVING_POWERS.flatMap((power) => [
      `Isomers, ${verdicts(isomers, power)}`,
      `  in drift tubes, ${verdicts(
        isomers.filter(({ first }) => first.isDriftTube),
        power,
      )}`,
      `  isobars, ${verdicts(ofKind('isobar'), power)}`,
      `  probability_separable is ${calibration(separations(isomers, power))}`,
    ]),
    `probability_order is ${calibration(orders)}`,
  ];
}
