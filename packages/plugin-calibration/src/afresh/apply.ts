import {
  clamp,
  dot,
  unlikeNotes,
  type Corrector,
  type Domain,
  type Estimate,
  type OwnCorrection,
} from '@ccsflow/model/parts';
import type { Description } from '../ensemble/describe.ts';
import { featuresOf, widthFeaturesOf } from './features.ts';

/** The logarithm of the largest factor that a correction may apply, whatever its terms add up to. */
const LARGEST_CORRECTION = 0.2;
/** The residuals say nothing of an ion unlike those fitted, so what this adds to a half-width is a judgement. */
export const UNFAMILIAR_ERROR = 0.07;

export function applyOwnCorrection(own: OwnCorrection, ion: Description, ccs: number): Estimate {
  const unlike = differences(own.domain, ion);
  // Multiply charged ions are corrected only if some were fitted. The terms would mistake their larger area for an error.
  const isOutOfReach = Math.abs(ion.charge) > 1 && !own.domain.kinds.includes(ion.kind);
  const fitted = dot(own.interval, widthFeaturesOf(ion, ccs, own.regions));
  return {
    ccs: isOutOfReach ? ccs : ccs * Math.exp(logCorrection(own, ion, ccs)),
    halfWidth: unlike.length > 0 ? Math.hypot(fitted, UNFAMILIAR_ERROR) : fitted,
    notes: unlikeNotes(unlike),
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

function differences({ elements, kinds, atoms: [fewest, most] }: Domain, ion: Description): string[] {
  const foreign = ion.elements.filter((element) => !elements.includes(element));
  return [
    ...(foreign.length > 0 ? [`contains ${foreign.join(', ')}`] : []),
    ...ion.hypervalent.map((element) => `hypervalent ${element}`),
    ...(kinds.includes(ion.kind) ? [] : [ion.kind]),
    ...(ion.atoms < fewest || ion.atoms > most ? [`${ion.atoms} atoms, against ${fewest} to ${most}`] : []),
  ];
}
