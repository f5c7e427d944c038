import { estimateTimeLeft } from './estimate.ts';
import type { Tally } from './tally.ts';

export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(whole / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Such as "12 s, about 3 min left". */
export function timing(tally: Tally, now: number): string {
  const estimate = estimateTimeLeft(tally, now);
  if (!estimate || estimate.seconds < 1) return duration(now);
  // Seconds would claim a precision that the estimate lacks.
  const left = estimate.seconds < 90 ? `${Math.round(estimate.seconds)} s` : roughDuration(estimate.seconds);
  return `${duration(now)}, ${estimate.atLeast ? 'at least' : 'about'} ${left} left`;
}

function roughDuration(seconds: number): string {
  return seconds < 600 ? `${Math.round(seconds / 60)} min` : duration(seconds);
}
