import { countElements } from '../composition.ts';
import { exactMass } from '../elements.ts';
import type { Molecule } from '../molecule.ts';
import type { Adduct } from './parse.ts';

/** Natural abundances in percent, by mass number (IUPAC's representative values). Other elements count as pure. */
const ABUNDANCES: Record<string, Record<number, number>> = {
  H: { 1: 99.9885, 2: 0.0115 },
  B: { 10: 19.9, 11: 80.1 },
  C: { 12: 98.93, 13: 1.07 },
  N: { 14: 99.636, 15: 0.364 },
  O: { 16: 99.757, 17: 0.038, 18: 0.205 },
  Si: { 28: 92.223, 29: 4.685, 30: 3.092 },
  S: { 32: 94.99, 33: 0.75, 34: 4.25 },
  Cl: { 35: 75.76, 37: 24.24 },
  K: { 39: 93.258, 41: 6.73 },
  Se: { 74: 0.89, 76: 9.37, 77: 7.63, 78: 23.77, 80: 49.61, 82: 8.73 },
  Br: { 79: 50.69, 81: 49.31 },
  Ag: { 107: 51.839, 109: 48.161 },
};

/** A share of the ions below which a peak is not followed further. */
const NEGLIGIBLE = 1e-6;

/** The isotopologues of one nominal mass, which a time-of-flight analyser sees as one peak. */
export interface IsotopePeak {
  /** 4 for M+4, where M has each element's commonest isotope. */
  shift: number;
  /** Their mean m/z less that of M. */
  mzShift: number;
  /** The share of all ions. */
  share: number;
}

/** The peaks of a molecule's ion, the lightest first. A labelled atom counts as pure. */
export function isotopePattern(
  { elements, isotopes }: Pick<Molecule, 'elements' | 'isotopes'>,
  { molecules, terms, charge }: Adduct,
): IsotopePeak[] {
  const parts = [
    { atoms: elements.filter((_, atom) => !isotopes?.[atom]), count: molecules },
    ...terms.map(({ group, count }) => ({ atoms: group.elements, count })),
  ].map(({ atoms, count }) => ({ counts: countElements(atoms), count }));
  let pattern: IsotopePeak[] = [{ shift: 0, mzShift: 0, share: 1 }];
  for (const [symbol, abundances] of Object.entries(ABUNDANCES)) {
    let power = Object.entries(abundances).map(([massNumber, percent]): IsotopePeak => {
      const massShift = exactMass(symbol, Number(massNumber)) - exactMass(symbol);
      return { shift: Math.round(massShift), mzShift: massShift / Math.abs(charge), share: percent / 100 };
    });
    const atoms = parts.reduce((total, { counts, count }) => total + count * (counts.get(symbol) ?? 0), 0);
    // By repeated squaring, so that a protein's hydrogens take ten steps.
    for (let left = atoms; left > 0; left >>= 1, power = left > 0 ? combined(power, power) : power) {
      if (left % 2 === 1) pattern = combined(pattern, power);
    }
  }
  return pattern.sort((a, b) => a.shift - b.shift);
}

function combined(first: IsotopePeak[], second: IsotopePeak[]): IsotopePeak[] {
  const peaks = new Map<number, IsotopePeak>();
  for (const a of first) {
    for (const b of second) {
      const [shift, share] = [a.shift + b.shift, a.share * b.share];
      if (share < NEGLIGIBLE) continue;
      const peak = peaks.get(shift) ?? { shift, mzShift: 0, share: 0 };
      peak.share += share;
      peak.mzShift += ((a.mzShift + b.mzShift - peak.mzShift) * share) / peak.share;
      peaks.set(shift, peak);
    }
  }
  return [...peaks.values()];
}
