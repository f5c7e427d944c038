import { sum } from 'd3-array';
import { logPercent, shareOfPeak, type ErrorModel } from '../errors/error-model.ts';
import { studentDensity } from '../errors/student.ts';

/** What is expected of one position's product: its peaks in Å², the main one first, and half its interval in percent. */
export interface Expected {
  peaks: number[];
  halfWidth: number;
}

/** Positions within this factor in probability are not told apart: it is the least that counts as evidence. */
const TELLING_ODDS = 3;

/** For each position, the chance that it is the measured one, if one of them is. They are equally likely beforehand. */
export function chancesOfPositions(
  positions: Expected[],
  measured: number,
  model: ErrorModel,
  withParent: boolean,
): number[] {
  // One scale for all: the positions share most of their error, so a wider interval is no reason against one.
  const halfWidth = sum(positions, ({ halfWidth }) => halfWidth) / positions.length;
  const scale = halfWidth * model.choiceScalePerHalfWidth * (withParent ? model.errorWithParent : 1);
  const densities = positions.map(({ peaks }) =>
    sum(
      peaks,
      (ccs, at) =>
        shareOfPeak(at, peaks.length) * studentDensity(logPercent(ccs, measured), scale, model.choiceDegreesOfFreedom),
    ),
  );
  const total = sum(densities);
  return densities.map((density) => density / total);
}

/** Whether the measurement tells two positions apart. */
export function areToldApart(
  { probability: first }: { probability: number },
  { probability: second }: { probability: number },
): boolean {
  return Math.max(first, second) >= TELLING_ODDS * Math.min(first, second);
}
