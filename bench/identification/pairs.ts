// `compare` against the isomers that one laboratory measured.
import { relationFinder } from '../../packages/identify/src/compare/isomers.ts';
import {
  differenceOf,
  smallestSeparablePercent,
  verdictOf,
  type Difference,
  type Relation,
  type Verdict,
} from '../../packages/identify/src/compare/verdict.ts';
import type { ErrorModel } from '../../packages/identify/src/errors/error-model.ts';
import { cheapest, groupsOf, percent, steps, type Measurement } from './measurements.ts';
import { mean, median } from '../statistics.ts';

export interface Pair {
  first: Measurement;
  second: Measurement;
  relation: Relation;
  measuredPercent: number;
}

type JudgedPair = Pair & Difference & { model: ErrorModel };

const RESOLVING_POWERS = [40, 60, 100, 200];

/** A little over nine in ten, so that other pairs still reach that. */
const WANTED_PRECISION = { separable: 0.93, 'not separable': 0.9 };

/** In standard errors. Few pairs, all right by luck, must not make the verdicts bolder than this. */
const LEAST_MARGIN = 1;

/** Of a normal distribution. */
const WITHIN_ONE_ERROR = 0.683;

const relationOf = relationFinder();

export function pairsOf(measurements: Measurement[]): Pair[] {
  return groupsOf(measurements, ({ family, source }) => `${family} ${source}`)
    .flatMap((family) =>
      family.flatMap((first, at) =>
        family.slice(at + 1).map((second) => ({
          first,
          second,
          relation: relationOf(first.ion, second.ion),
          measuredPercent: (200 * (second.measured - first.measured)) / (second.measured + first.measured),
        })),
      ),
    )
    .filter(({ relation }) => relation !== 'identical');
}

export function judgePairs(pairs: Pair[], model: ErrorModel): JudgedPair[] {
  return pairs.map((pair) => {
    const difference = differenceOf(pair.first.predicted, pair.second.predicted, pair.relation, model);
    return { ...pair, ...difference, model };
  });
}

/** The error's terms by maximum likelihood, scaled to hold 68% of the pairs, and then the verdicts' margins. */
export function fitPairs(pairs: Pair[], start: ErrorModel): ErrorModel {
  const withTerms = ([constitutional, stereo, pairErrorPerDifference]: number[]): ErrorModel => ({
    ...start,
    pairErrorPerHalfWidth: { constitutional: constitutional!, stereo: stereo! },
    pairErrorPerDifference: pairErrorPerDifference!,
  });
  let terms = [0.4, 0.3, 0.3];
  for (const at of [0, 1, 2, 0, 1, 2]) {
    const choices = steps(0.02, 1, 0.02).map((value) => terms.with(at, value));
    terms = cheapest(choices, (choice) => misfit(judgePairs(pairs, withTerms(choice))));
  }
  const scaled = steps(0.8, 1.6, 0.02).map((factor) => terms.map((term) => Number((term * factor).toFixed(2))));
  const model = cheapest(scaled.map(withTerms), (choice) =>
    Math.abs(withinErrors(judgePairs(pairs, choice), 1) - WITHIN_ONE_ERROR),
  );

  const marginFor = (verdict: keyof typeof WANTED_PRECISION): number =>
    steps(LEAST_MARGIN, 3, 0.1).find((margin) => {
      const judged = judgePairs(pairs, { ...model, verdictMargins: { separable: margin, 'not separable': margin } });
      // A verdict that is never given is never wrong.
      return RESOLVING_POWERS.every((power) => !(precisionOf(judged, verdict, power) < WANTED_PRECISION[verdict]));
    }) ?? 3;
  return {
    ...model,
    verdictMargins: { separable: marginFor('separable'), 'not separable': marginFor('not separable') },
  };
}

/** The negative log-likelihood under Student's t with four degrees of freedom, which outliers do not dominate. */
function misfit(pairs: JudgedPair[]): number {
  return mean(pairs.map((pair) => Math.log(pair.errorPercent) + 2.5 * Math.log1p(errorsOff(pair) ** 2 / 4)));
}

function errorsOff(pair: JudgedPair): number {
  return Math.abs(pair.percent - pair.measuredPercent) / pair.errorPercent;
}

function withinErrors(pairs: JudgedPair[], count: number): number {
  return mean(pairs.map((pair) => errorsOff(pair) <= count));
}

function withVerdict(pairs: JudgedPair[], verdict: Verdict, power: number): JudgedPair[] {
  return pairs.filter((pair) => verdictOf(pair, power, pair.model) === verdict);
}

function precisionOf(pairs: JudgedPair[], verdict: Verdict, power: number): number {
  const isSeparable = ({ measuredPercent }: Pair) => Math.abs(measuredPercent) >= smallestSeparablePercent(power);
  return mean(withVerdict(pairs, verdict, power).map((pair) => isSeparable(pair) === (verdict === 'separable')));
}

/** Two equal predictions count as half right, as a guess would. */
function orderRight(pairs: JudgedPair[]): string {
  const apart = pairs.filter(({ measuredPercent }) => Math.abs(measuredPercent) > 2);
  const share = mean(apart.map((pair) => (1 + Math.sign(pair.percent * pair.measuredPercent)) / 2));
  return `${(100 * share).toFixed(1)}% of ${apart.length}`;
}

export function describePairs(pairs: JudgedPair[]): string[] {
  const ofKind = (kind: Relation) => pairs.filter(({ relation }) => relation === kind);
  const verdicts = RESOLVING_POWERS.map((power) => {
    const cell = (verdict: Verdict) =>
      `${withVerdict(pairs, verdict, power).length} (${percent(precisionOf(pairs, verdict, power))} right)`;
    const undecided = withVerdict(pairs, 'undecided', power).length / pairs.length;
    return `| ${power} | ${cell('separable')} | ${cell('not separable')} | ${percent(undecided)} |`;
  });
  return [
    `${pairs.length} pairs. Of those measured over 2% apart, the order is right for ${orderRight(pairs)}:`,
    `  ${orderRight(ofKind('constitutional'))} constitutional isomers, ${orderRight(ofKind('stereo'))} stereoisomers.`,
    `The median error_percent is ${median(pairs.map(({ errorPercent }) => errorPercent)).toFixed(1)}. Within one error: ` +
      `${percent(withinErrors(pairs, 1))}; within two: ${percent(withinErrors(pairs, 2))}.`,
    '| Resolving power | separable | not separable | undecided |',
    ...verdicts,
  ];
}
