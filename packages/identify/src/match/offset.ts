import { greatest, groups, median, sum } from 'd3-array';
import { originOf, type Offsets } from './evidence.ts';
import type { Judged } from './probability.ts';

/** Fewer matches than this show their own errors, and not the run's. */
const FEWEST_MATCHES = 6;

/** More add little, and each is judged several times. */
export const MOST_SAMPLED = 1000;

const MOST_ROUNDS = 8;

/** Percent. A step this small ends the search. */
const SETTLED = 0.02;

/** Percent. Predictions scatter by at least this, however well a few happen to agree. */
const LEAST_SCATTER = 1;

/** An offset counts if it is this many standard errors from zero. */
const SIGNIFICANT = 2.5;

/** Of a normal distribution: its standard deviation over its median deviation, and its median's error over its mean's. */
const [PER_MEDIAN_DEVIATION, MEDIAN_INEFFICIENCY] = [1.483, 1.253];

export interface Offset {
  percent: number;
  /** How many confident matches show it. */
  matches: number;
}

/**
 * How far the run's cross sections lie from the library's values of one origin, if they clearly do. The offset and the
 * matches depend on each other, so `judge` is asked again until the confident matches' median error is zero.
 */
export function offsetFrom(origin: keyof Offsets, judge: (offsets: Offsets) => Judged[]): Offset | undefined {
  let [percent, errors] = [0, [] as number[]];
  for (let round = 0, step = Infinity; round < MOST_ROUNDS && Math.abs(step) > SETTLED; round++) {
    errors = confidentErrors(origin, judge({ predicted: 0, measured: 0, [origin]: percent }));
    if (errors.length === 0) return undefined;
    step = median(errors)!;
    percent += step * (1 + percent / 100);
  }
  const scatter = Math.max(LEAST_SCATTER, PER_MEDIAN_DEVIATION * median(errors.map(Math.abs))!);
  const standardError = (MEDIAN_INEFFICIENCY * scatter) / Math.sqrt(errors.length);
  const isClear = errors.length >= FEWEST_MATCHES && Math.abs(percent) > SIGNIFICANT * standardError;
  return isClear ? { percent: Number(percent.toFixed(2)), matches: errors.length } : undefined;
}

/** One for each m/z that is probably among its candidates, since isomers share most of their error. */
function confidentErrors(origin: keyof Offsets, judged: Judged[]): number[] {
  const errors = judged.flatMap(({ candidates, none }) => {
    const best = greatest(candidates, ({ probability }) => probability);
    if (none > 0.5 || best?.fit.ccsError === undefined || originOf(best.fit.peak) !== origin) return [];
    const error = sum(candidates, ({ probability, fit }) => probability * fit.ccsError!) / (1 - none);
    return { mz: best.fit.entry.mz.toFixed(3), error };
  });
  return groups(errors, ({ mz }) => mz).map(([, same]) => median(same, ({ error }) => error)!);
}
