// Splits a sum of chains into those that are commonest in nature.
import { InputError } from '@ccsflow/base';
import { greatest } from 'd3-array';
import { plainChain, type Chain } from './chain.ts';
import type { LipidClass, Slot } from './classes.ts';

// How unusual a chain is, on an arbitrary scale. A sum is split into the chains with the least total.
// prettier-ignore
const ACYL_RARITY: Record<string, number> = {
  '16:0': 0, '18:1': 0, '18:2': 0.4, '18:0': 0.5, '20:4': 0.6, '22:6': 1, '16:1': 1.2, '14:0': 1.6, '18:3': 1.8,
  '20:3': 1.8, '20:5': 1.9, '22:5': 2, '22:4': 2.2, '20:1': 2.6, '20:2': 2.8, '20:0': 2.8, '12:0': 2.9,
};
const ETHER_RARITY: Record<string, number> = { '16:0': 0, '18:0': 0.3, '18:1': 0.5, '16:1': 1.5, '18:2': 2 };
const BASE_RARITY: Record<string, number> = { '18:1': 0, '18:2': 2, '18:0': 2.2 };
const AMIDE_RARITY: Record<string, number> = { '16:0': 0, '18:0': 0, '20:0': 0, '22:0': 0, '24:0': 0, '24:1': 0 };
const UNLISTED_RARITY = { least: 3, odd: 0.5, perCarbonSquared: 0.03, perDoubleBond: 0.3, crowded: 20, forBase: 5 };
const USUAL_CARBONS = 17;
const LONGEST_CHAIN = 44;
const LONGEST_ACYL_OF_AMINO_ACID = 28;

/** How many double bonds fit at every third carbon. */
const roomForDoubleBonds = (carbons: number) => Math.max(Math.floor((carbons - 3) / 3), 0);

function rarity(carbons: number, unsaturation: number, table: Record<string, number>): number {
  const { least, odd, perCarbonSquared, perDoubleBond, crowded, forBase } = UNLISTED_RARITY;
  return (
    table[`${carbons}:${unsaturation}`] ??
    least +
      (table === BASE_RARITY ? forBase : 0) +
      odd * (carbons % 2) +
      perCarbonSquared * (carbons - USUAL_CARBONS) ** 2 +
      perDoubleBond * unsaturation +
      crowded * Math.max(unsaturation - roomForDoubleBonds(carbons), 0) ** 2
  );
}

function rarityTable(kind: Slot, favoured: readonly string[]): Record<string, number> {
  if (kind === 'base') return BASE_RARITY;
  if (kind === 'amide') return AMIDE_RARITY;
  if (kind === 'alkyl') return ETHER_RARITY;
  return favoured.length === 0
    ? ACYL_RARITY
    : { ...ACYL_RARITY, ...Object.fromEntries(favoured.map((chain) => [chain, 0])) };
}

interface Split {
  rarity: number;
  parts: [carbons: number, unsaturation: number][];
}

/** A table of lipids asks for the same few sums again and again, and so do the parts of one sum. */
const knownSplits = new Map<string, Split | undefined>();

/** The likeliest chains, one for each slot, that add up to `total`. An ether comes first. */
export function splitSum(total: Chain, slots: readonly Slot[], favoured: readonly string[] = []): Chain[] {
  const kinds = slots.map((slot, index) => (slot === 'chain' && index === 0 && total.link !== 'acyl' ? 'alkyl' : slot));
  const tables = kinds.map((kind) => rarityTable(kind, favoured));

  const best = (index: number, carbons: number, unsaturation: number): Split | undefined => {
    if (index === slots.length - 1) {
      return { rarity: rarity(carbons, unsaturation, tables[index]!), parts: [[carbons, unsaturation]] };
    }
    const key = `${kinds.slice(index).join()} ${favoured.join()} ${carbons} ${unsaturation}`;
    if (knownSplits.has(key)) return knownSplits.get(key);
    let found: Split | undefined;
    for (let length = 2; length <= Math.min(carbons - 2, LONGEST_CHAIN); length++) {
      for (let bonds = 0; bonds <= Math.min(unsaturation, (length - 2) / 2); bonds++) {
        const own = rarity(length, bonds, tables[index]!);
        if (own >= (found?.rarity ?? Infinity)) continue;
        const rest = best(index + 1, carbons - length, unsaturation - bonds);
        const together = own + (rest?.rarity ?? Infinity);
        if (together < (found?.rarity ?? Infinity))
          found = { rarity: together, parts: [[length, bonds], ...rest!.parts] };
      }
    }
    knownSplits.set(key, found);
    return found;
  };

  const split = best(0, total.carbons, total.unsaturation);
  if (!split) throw new InputError(`${total.carbons} carbons are too few for ${slots.length} chains.`);
  if (total.doubleBonds.length + total.groups.length > 0) {
    throw new InputError('It gives places in a sum of chains. Name each chain, as in 16:0/18:1(9Z).');
  }
  const chains = split.parts.map(([carbons, unsaturation]) => plainChain(carbons, unsaturation));
  const isSphingolipid = slots[0] === 'base';
  const first = chains[0]!;
  const oxidised = isSphingolipid ? chains[1]! : greatest(chains.toReversed(), ({ unsaturation }) => unsaturation)!;
  for (const chain of isSphingolipid ? [oxidised] : chains.slice(0, total.ethers ?? 1)) chain.link = total.link;
  // A base has two hydroxyls, and a third if it is saturated. Any more are on the acyl chain.
  if (isSphingolipid) first.oxygens = Math.min(total.oxygens, first.unsaturation === 0 && !total.ester ? 3 : 2);
  oxidised.oxygens = total.oxygens - first.oxygens;
  (isSphingolipid && total.oxygens === 0 ? first : oxidised).unplaced = total.unplaced;
  if (total.ester) (isSphingolipid && oxidised.oxygens === 0 ? first : oxidised).ester = total.ester;
  chains.at(isSphingolipid ? 1 : -1)!.deuteriums = total.deuteriums;
  oxidised.conjugate = total.conjugate;
  return chains;
}

/**
 * Takes the fatty acid of an estolide out of a sum. The shorthand counts its ester group as a double bond and two
 * oxygens. For a class that is always an estolide, MS-DIAL counts one oxygen, and older names count neither.
 */
export function withEsterApart(total: Chain, { slots, filled, hydroxyl, estolideFrom = Infinity }: LipidClass): Chain {
  const isSphingolipid = slots[0] === 'base';
  const spare = total.oxygens - (isSphingolipid ? 2 : 0);
  const isCounted = total.unsaturation > 0 && spare >= (estolideFrom === 0 ? 1 : 2);
  const mustBeTwo = estolideFrom === 0 || (hydroxyl !== undefined && total.carbons > LONGEST_ACYL_OF_AMINO_ACID);
  if (total.ester || total.carbons < estolideFrom || !(isCounted || mustBeTwo)) return total;
  if (estolideFrom > 0 && !isCounted && spare > 0) {
    throw new InputError('It could be one long chain or two. Name both, as in NAGly 16:0;O(FA 15:0).');
  }
  if (total.doubleBonds.length + total.groups.length > 0) return total;
  const unsaturation = total.unsaturation - Number(isCounted);
  const linoleoyl = plainChain(18, Math.min(2, Math.max(unsaturation - 1, 0)));
  const chain =
    filled === 1
      ? splitSum(plainChain(total.carbons, unsaturation), ['chain', 'chain'])[0]!
      : isSphingolipid
        ? linoleoyl
        : plainChain(16, 0);
  return {
    ...total,
    carbons: total.carbons - chain.carbons,
    unsaturation: unsaturation - chain.unsaturation,
    oxygens: total.oxygens - Number(spare >= 2),
    ester: { chain },
  };
}

/** The order in which chains usually sit on glycerol: an ether first, and then the more saturated. */
export function inUsualOrder(chains: readonly Chain[]): Chain[] {
  const isAcyl = ({ link }: Chain) => Number(link === 'acyl');
  return chains.toSorted((a, b) => isAcyl(a) - isAcyl(b) || a.unsaturation - b.unsaturation || a.carbons - b.carbons);
}
