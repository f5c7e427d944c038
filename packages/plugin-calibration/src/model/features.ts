import type { Description } from './describe.ts';

export type Features = Record<string, number>;

/** Å². Features are centred on an ion of this size. */
const TYPICAL_CCS = 170;

/** What the correction is linear in. The part of a name before the colon is its family. */
export function featuresOf({ kind, charge, atoms, groups, shape }: Description, ccs: number): Features {
  const size = Math.log(ccs / TYPICAL_CCS);
  const rotors = groups['rotatable bond'] ?? 0;
  const flexibility = rotors / (rotors + 10);
  const features: Features = {
    'instrument: offset': 1,
    'instrument: size': size,
    'instrument: negative': Number(charge < 0),
    [`kind: ${kind}`]: 1,
    [`kind: ${kind}, size`]: size,
    'flexibility: all': flexibility,
    'flexibility: long': Math.max(0, rotors - 20) / 20,
  };
  for (const [name, count] of Object.entries(groups)) features[`group: ${name}`] = (count * TYPICAL_CCS) / ccs / 4;
  (void atoms, shape);
  return features;
}

/** What the interval's width is linear in. All are at least 0. */
export function widthFeaturesOf({ kind, groups }: Description, ccs: number): Features {
  const rotors = groups['rotatable bond'] ?? 0;
  return {
    all: 1,
    flexibility: rotors / (rotors + 10),
    small: Math.max(0, Math.log(TYPICAL_CCS / ccs)),
    adduct: Number(kind.endsWith('adduct')),
  };
}
