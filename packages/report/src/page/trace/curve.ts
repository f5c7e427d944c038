/** An ion as a trace shows it. */
export interface Species {
  label: string;
  /** Their cross sections, the main one first. */
  peaks: number[];
  /** The interval of the main peak. */
  low?: number;
  high?: number;
}

export interface Point {
  ccs: number;
  height: number;
}

/** How much of an ion electrospray traps at a further site cannot be predicted, so this height is a convention. */
const heightOfOtherPeaks = 0.5;
const pointsPerWidth = 24;
/** In full widths at half height. Beyond this a Gaussian is below a ten-thousandth of its height. */
const reach = 2;

/** Gaussian peaks whose full width at half height is their CCS over the resolving power. */
export function traceOf(peaks: number[], resolvingPower: number): Point[] {
  const steps = Array.from({ length: 2 * reach * pointsPerWidth + 1 }, (_, step) => step / pointsPerWidth - reach);
  const places = peaks.flatMap((peak) => steps.map((widths) => peak * (1 + widths / resolvingPower)));
  const heightAt = (ccs: number): number =>
    peaks.reduce((sum, peak, rank) => {
      const halfWidths = (2 * resolvingPower * (ccs - peak)) / peak;
      return sum + (rank === 0 ? 1 : heightOfOtherPeaks) * 0.5 ** (halfWidths ** 2);
    }, 0);
  return places.sort((a, b) => a - b).map((ccs) => ({ ccs, height: heightAt(ccs) }));
}
