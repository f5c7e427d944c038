// What an instrument will measure as the difference between two ions, given what was predicted for them.
import { sum } from 'd3-array';
import { logPercent, shareOfPeak, type PairModel } from '../errors/error-model.ts';
import { studentBelow, studentDensity } from '../errors/student.ts';
import type { Relation } from './pairs.ts';

/** What is predicted of one ion of a pair, in Å². */
export interface Side {
  /** The main one first. */
  peaks: number[];
  /** The graph's value, and half its interval in percent. */
  graph: number;
  halfWidth: number;
  /** The main peak as it was computed from geometries, if it was. */
  physics?: number | undefined;
  /** Percent. One standard error of the search. */
  samplingError: number;
}

/** A part of the distribution of the second's measured value less the first's, in percent. */
interface Component {
  weight: number;
  centre: number;
  scale: number;
}

export interface Difference {
  components: Component[];
  degreesOfFreedom: number;
}

/** Percent. Half of the graph's interval for a usual small ion. */
const TYPICAL_HALF_WIDTH = 4.5;

/** The measured pairs' intervals lie within this logarithm of the typical one, and say nothing of others. */
const WIDTH_RANGE = 0.6;

/** Either ion may be measured at any of its peaks. */
export function differenceOf(first: Side, second: Side, relation: Relation, model: PairModel): Difference {
  const graph = logPercent(first.graph, second.graph);
  const physics = first.physics && second.physics ? logPercent(first.physics, second.physics) : 0;
  const ofMainPeaks =
    (relation === 'isobar' ? model.isobarWeight : 1) * (model.physicsWeight * physics + model.graphWeight * graph);
  const relativeWidth = Math.log((first.halfWidth + second.halfWidth) / 2 / TYPICAL_HALF_WIDTH);
  const logWidth = Math.max(-WIDTH_RANGE, Math.min(WIDTH_RANGE, relativeWidth));
  const factor = relation === 'stereo' ? model.stereoFactor : relation === 'isobar' ? model.isobarFactor : 1;
  const least = Math.hypot(
    factor * model.scale * Math.exp(model.scalePower * logWidth),
    first.samplingError,
    second.samplingError,
  );

  const components = first.peaks.flatMap((a, i) =>
    second.peaks.flatMap((b, j) => {
      const share = shareOfPeak(i, first.peaks.length) * shareOfPeak(j, second.peaks.length);
      const centre = ofMainPeaks + logPercent(a / first.peaks[0]!, b / second.peaks[0]!);
      const unlike =
        model.alikePerExpected * Math.abs(centre) +
        model.alikePerGraph * Math.abs(graph) +
        model.alikePerLogWidth * logWidth;
      const alike = 1 / (1 + Math.exp(unlike - model.alikeLogOdds));
      return [
        { weight: share * (1 - alike), centre, scale: Math.sqrt(least ** 2 + model.growth * Math.abs(centre)) },
        { weight: share * alike, centre: model.alikeWeight * centre, scale: model.alikeScale },
      ];
    }),
  );
  return { components, degreesOfFreedom: model.degreesOfFreedom };
}

export function densityAt({ components, degreesOfFreedom }: Difference, percent: number): number {
  return sum(
    components,
    ({ weight, centre, scale }) => weight * studentDensity(percent - centre, scale, degreesOfFreedom),
  );
}

function chanceBelow({ components, degreesOfFreedom }: Difference, percent: number): number {
  return sum(
    components,
    ({ weight, centre, scale }) => weight * studentBelow(percent - centre, scale, degreesOfFreedom),
  );
}

/** Two peaks of equal height are told apart when they lie a peak's width at half height from each other. */
export function smallestSeparablePercent(resolvingPower: number): number {
  return 100 / resolvingPower;
}

export function chanceSeparable(difference: Difference, resolvingPower: number): number {
  const limit = smallestSeparablePercent(resolvingPower);
  return 1 - chanceBelow(difference, limit) + chanceBelow(difference, -limit);
}

/** That the measured difference has the sign of the predicted one. */
export function chanceOfOrder(difference: Difference, predictedPercent: number): number {
  return 0.5 + Math.sign(predictedPercent) * (0.5 - chanceBelow(difference, 0));
}

/** The distance from the predicted difference within which about two measured ones in three lie. */
export function errorAbout({ components, degreesOfFreedom }: Difference, predictedPercent: number): number {
  // The 68% point of Student's t, to first order in its degrees of freedom.
  const reach = 1 + 0.5 / degreesOfFreedom;
  return sum(components, ({ weight, centre, scale }) => weight * Math.hypot(reach * scale, centre - predictedPercent));
}

export type Verdict = 'separable' | 'not separable' | 'undecided';

const SURE = 0.9;

export function verdictOf(chanceSeparable: number): Verdict {
  if (chanceSeparable > SURE) return 'separable';
  return 1 - chanceSeparable > SURE ? 'not separable' : 'undecided';
}
