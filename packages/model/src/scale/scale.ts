import { Type, type Static } from '@ccsflow/base';
import type { Estimate } from '../interval/estimate.ts';
import { clamp, dot, type Features } from '../statistics/features.ts';

/** Å². Features are centred on an ion of this size. */
export const TYPICAL_CCS = 170;

/** An ion within this factor of the smallest or largest standard counts as covered. */
const REACH = 1.15;
/** Instruments that agree on one class of ions differ by up to about this much on another. It is a judgement. */
const BEYOND_STANDARDS = 0.035;

const Positive = Type.Number({ exclusiveMinimum: 0 });

/** How one instrument's or one gas's values differ from a model's. */
export const Scale = Type.Object(
  {
    terms: Type.Record(Type.String(), Type.Number(), { description: "The weights in the factor's logarithm." }),
    widening: Type.Number({ minimum: 1, description: "Multiplies the model's interval." }),
    sizes: Type.Tuple([Positive, Positive], { description: "The model's values for the standards span this, in Å²." }),
    charges: Type.Array(Type.Integer(), { minItems: 1, description: "The standards' charges." }),
  },
  { additionalProperties: false },
);
export type Scale = Static<typeof Scale>;

/** Beyond the standards, every term stays constant. */
export function scaleFeatures(
  { sizes, charges }: Pick<Scale, 'sizes' | 'charges'>,
  ccs: number,
  charge: number,
): Features {
  const size = Math.log(clamp(ccs, ...sizes) / TYPICAL_CCS);
  const magnitudes = charges.map(Math.abs);
  return {
    offset: 1,
    size,
    curvature: size ** 2,
    negative: Number(clamp(charge, Math.min(...charges), Math.max(...charges)) < 0),
    charge: clamp(Math.abs(charge), Math.min(...magnitudes), Math.max(...magnitudes)) - 1,
  };
}

export function scaled(scale: Omit<Scale, 'widening'>, ccs: number, charge: number): number {
  return ccs * Math.exp(dot(scale.terms, scaleFeatures(scale, ccs, charge)));
}

/** `standards` names them in a note. */
export function applyScale(
  scale: Scale,
  { ccs, halfWidth, notes, ...rest }: Estimate,
  charge: number,
  standards: string,
): Estimate {
  const [smallest, largest] = scale.sizes;
  const gaps = [
    ...(ccs < smallest / REACH ? [`much smaller than all of ${standards}`] : []),
    ...(ccs > largest * REACH ? [`much larger than all of ${standards}`] : []),
    ...(scale.charges.includes(charge) ? [] : [`none of ${standards} has a charge of ${chargeName(charge)}`]),
  ];
  return {
    ...rest,
    ccs: scaled(scale, ccs, charge),
    halfWidth: Math.hypot(halfWidth * scale.widening, gaps.length > 0 ? BEYOND_STANDARDS : 0),
    notes: gaps.length > 0 ? [...notes, `Extrapolated, and unlike the fitted ions: ${gaps.join('; ')}.`] : notes,
  };
}

const chargeName = (charge: number): string => `${Math.abs(charge)}${charge < 0 ? '-' : '+'}`;
