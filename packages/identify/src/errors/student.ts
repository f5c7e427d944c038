// Student's t about 0, whose tails leave room for a wrong site or a mislabelled standard.
// @ts-expect-error: jStat has no types.
import jStat from 'jstat';

const student = jStat.studentt as Record<'pdf' | 'cdf', (x: number, degreesOfFreedom: number) => number>;

export function studentDensity(error: number, scale: number, degreesOfFreedom: number): number {
  return student.pdf(error / scale, degreesOfFreedom) / scale;
}

/** The chance of an error below this one. */
export function studentBelow(error: number, scale: number, degreesOfFreedom: number): number {
  return student.cdf(error / scale, degreesOfFreedom);
}
