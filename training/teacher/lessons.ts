import { InputError, NodeFailure } from '@ccsflow/base';
import { fromSmiles, parseAdduct } from '@ccsflow/chem';
import { profileOf, subjectOfParent, type Profile } from '@ccsflow/model/parts';
import { randomLcg } from 'd3-random';
import { madeIons } from './ions.ts';

/** So many are drawn. Those that `fast` has been run on are the lessons. */
const DRAWN = 30_000;

/** A made-up ion with its uncorrected value in N2. */
export interface TaughtIon {
  skeleton: string;
  profile: Profile;
  uncorrected: number;
}

/** Always the same ones, in the same order, and none twice. */
export function drawnIons(): { input: string; adduct: string; gas: 'N2' }[] {
  const drawn = new Map<string, { input: string; adduct: string; gas: 'N2' }>();
  for (const { smiles, adduct } of madeIons(randomLcg(1))) {
    if (drawn.set(`${smiles} ${adduct}`, { input: smiles, adduct: parseAdduct(adduct).name, gas: 'N2' }).size === DRAWN)
      break;
  }
  return [...drawn.values()];
}

/** `computedOf` gives an ion's uncorrected value, if there is one. */
export function taughtIons(computedOf: (ion: ReturnType<typeof drawnIons>[number]) => number | undefined): TaughtIon[] {
  return drawnIons().flatMap((ion) => {
    const uncorrected = computedOf(ion);
    if (!uncorrected) return [];
    try {
      return {
        skeleton: ion.input,
        profile: profileOf(subjectOfParent(fromSmiles(ion.input), ion.adduct)),
        uncorrected,
      };
    } catch (error) {
      if (error instanceof InputError || error instanceof NodeFailure) return [];
      throw error;
    }
  });
}
