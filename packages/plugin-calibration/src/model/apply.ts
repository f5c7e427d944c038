import type { Calibration, Corrector, Domain, Interval } from './calibration.ts';
import type { Description } from './describe.ts';
import { featuresOf, widthFeaturesOf, type Features } from './features.ts';

/** The logarithm of the largest factor that a correction may apply, whatever its terms add up to. */
const LARGEST_CORRECTION = 0.2;
/** The residuals say nothing of an ion unlike those fitted, so this is a judgement, not a fitted value. */
const UNFAMILIAR_WIDENING = 1.5;

export interface Corrected {
  factor: number;
  /** The interval runs from ccs / margin to ccs × margin. */
  margin: number;
  /** Ways in which the ion is unlike those fitted. */
  unlike: string[];
}

export function applyCalibration(
  { interval, domain, ...corrector }: Corrector & Pick<Calibration, 'interval' | 'domain'>,
  ion: Description,
  ccs: number,
): Corrected {
  const unlike = differences(domain, ion);
  // The terms would take the area that a further charge adds for an ensemble that is too extended.
  const isOutOfReach = Math.abs(ion.charge) > 1 && !domain.kinds.includes(ion.kind);
  return {
    factor: isOutOfReach ? 1 : Math.exp(logCorrection(corrector, ion, ccs)),
    margin: Math.exp(
      halfWidth(interval, widthFeaturesOf(ion, ccs, corrector.regions)) * (unlike.length > 0 ? UNFAMILIAR_WIDENING : 1),
    ),
    unlike,
  };
}

export function logCorrection({ correction, regions }: Corrector, ion: Description, ccs: number): number {
  let sum = 0;
  for (const [name, value] of Object.entries(featuresOf(ion, ccs, regions))) {
    const term = correction[name];
    if (term) sum += term.weight * clamp(value, ...term.range);
  }
  return clamp(sum, -LARGEST_CORRECTION, LARGEST_CORRECTION);
}

export function halfWidth(interval: Interval, features: Features): number {
  return Object.entries(features).reduce((sum, [name, value]) => sum + (interval[name] ?? 0) * value, 0);
}

function differences({ elements, kinds, atoms: [fewest, most] }: Domain, ion: Description): string[] {
  const foreign = ion.elements.filter((element) => !elements.includes(element));
  return [
    ...(foreign.length > 0 ? [`contains ${foreign.join(', ')}`] : []),
    ...ion.hypervalent.map((element) => `hypervalent ${element}`),
    ...(kinds.includes(ion.kind) ? [] : [ion.kind]),
    ...(ion.atoms < fewest || ion.atoms > most ? [`${ion.atoms} atoms, against ${fewest} to ${most}`] : []),
  ];
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}
