/** What a model or a calibration makes of one ion. */
export interface Estimate {
  /** Å². */
  ccs: number;
  /** The logarithm of the factor between `ccs` and either end of the 90% interval. */
  halfWidth: number;
  notes: string[];
  /** How much of a relative change in the computed value reaches `ccs`. Absent where all of it does. */
  physicsShare?: number;
}

/** Nine values in ten lie within so many standard errors. */
const STANDARD_ERRORS = 1.645;

type Bounded = Pick<Estimate, 'ccs' | 'halfWidth'>;

/** `error` is one standard error, as a share of the value. */
export function withSamplingError({ ccs, halfWidth }: Bounded, error: number): Bounded {
  return { ccs, halfWidth: Math.hypot(halfWidth, STANDARD_ERRORS * error) };
}

export function boundsOf({ ccs, halfWidth }: Bounded): { low: number; high: number } {
  return { low: ccs * Math.exp(-halfWidth), high: ccs * Math.exp(halfWidth) };
}

export function unlikeNotes(differences: readonly string[]): string[] {
  return differences.length > 0 ? [`Unlike the fitted ions: ${differences.join('; ')}.`] : [];
}
