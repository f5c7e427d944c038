// Fills in what a name leaves open with what is commonest in nature.
import { InputError } from '@ccsflow/core';
import { chainName, plainChain, unsaturatedCarbons, type Chain, type DoubleBond } from './chain.ts';
import type { Slot } from './classes.ts';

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
  const [first, last] = [chains[0]!, chains.at(-1)!];
  const isSphingolipid = slots[0] === 'base';
  (isSphingolipid ? last : first).link = total.link;
  // A base has two hydroxyls, and a third if it is saturated. Any more are on the acyl chain.
  if (isSphingolipid) first.oxygens = Math.min(total.oxygens, first.unsaturation === 0 ? 3 : 2);
  last.oxygens = total.oxygens - first.oxygens;
  last.deuteriums = total.deuteriums;
  return chains;
}

/** The order in which chains usually sit on glycerol: an ether first, and then the more saturated. */
export function inUsualOrder(chains: readonly Chain[]): Chain[] {
  const isAcyl = ({ link }: Chain) => Number(link === 'acyl');
  return chains.toSorted((a, b) => isAcyl(a) - isAcyl(b) || a.unsaturation - b.unsaturation || a.carbons - b.carbons);
}

/** How far from the methyl end the last double bond usually is: 9 in oleic, 6 in arachidonic and 3 in linolenic acid. */
function usualOmega({ carbons, unsaturation }: Chain): number {
  if (unsaturation === 1) return carbons >= 18 ? 9 : Math.max(carbons - 9, 5);
  if (unsaturation === 2) return 6;
  return unsaturation <= 4 && carbons >= 20 ? 6 : 3;
}

/** Every third carbon where there is room, and otherwise every second. */
function usualPositions(chain: Chain): number[] {
  const { carbons, unsaturation } = chain;
  const earliest = chain.link === 'alkenyl' ? 3 : 2;
  for (const spacing of [3, 2]) {
    for (const omega of [usualOmega(chain), 3, 2, 1]) {
      const first = carbons - omega - spacing * (unsaturation - 1);
      if (first >= earliest) return Array.from({ length: unsaturation }, (_, index) => first + spacing * index);
    }
  }
  throw new InputError(`A chain of ${carbons} carbons has no room for ${unsaturation} double bonds.`);
}

/** Those of sphingosine and sphingadiene. With a hydroxyl group on C4 they start at C8, as in plants. */
function usualBasePositions({ carbons, unsaturation, groups }: Chain): number[] {
  const start = groups.some(({ position }) => position === 4) ? 8 : 4;
  if (start === 4 && unsaturation === 2 && carbons >= 18) return [4, 14];
  return Array.from({ length: unsaturation }, (_, index) => start + (unsaturation > 3 ? 2 : 4) * index);
}

function withDoubleBondsPlaced(chain: Chain, slot: Slot): Chain {
  let stated: DoubleBond[] = chain.doubleBonds;
  if (stated.length === 0 && chain.unsaturation > 0) {
    stated = (slot === 'base' ? usualBasePositions(chain) : usualPositions(chain)).map((position) => ({ position }));
  }
  const isUsuallyCis = (position: number) => slot !== 'base' || position > 8;
  const doubleBonds = stated.map(({ position, cis = isUsuallyCis(position) }) => ({ position, cis }));
  return { ...chain, doubleBonds: doubleBonds.sort((a, b) => a.position - b.position) };
}

/** Puts the unplaced hydroxyl groups on the first free carbons of `preferred`, and then from the middle onwards. */
function withHydroxylsPlaced(chain: Chain, preferred: readonly number[]): Chain {
  const taken = [...unsaturatedCarbons(chain), ...chain.groups.map(({ position }) => position)];
  const all = Array.from({ length: Math.max(chain.carbons - 1, 0) }, (_, index) => index + 2);
  const middle = Math.floor(all.length / 2);
  const free = [...new Set([...preferred, ...all.slice(middle), ...all.slice(0, middle).reverse()])].filter(
    (position) => position <= chain.carbons && !taken.includes(position),
  );
  if (free.length < chain.oxygens) throw new InputError(`The chain ${chainName(chain)} has no room for its oxygens.`);
  const added = free.slice(0, chain.oxygens).map((position) => ({ position, group: 'OH' as const }));
  return { ...chain, oxygens: 0, groups: [...chain.groups, ...added].sort((a, b) => a.position - b.position) };
}

/** The chain with a place for each double bond and oxygen. `hydroxyl` is the class's usual place for one. */
export function completed(chain: Chain, slot: Slot, hydroxyl?: number): Chain {
  const hasHydroxyl = chain.oxygens > 0 || chain.groups.some(({ group }) => group === 'OH');
  if (slot === 'base') {
    // A base with one hydroxyl is the 1-deoxy form.
    const oxygens = hasHydroxyl ? chain.oxygens : 2;
    const taken = chain.doubleBonds.length > 0 ? [3, 1, 4, 6] : [3, 1, 4];
    return withDoubleBondsPlaced(withHydroxylsPlaced({ ...chain, oxygens }, taken), slot);
  }
  const oxygens = slot === 'hydroxyacyl' && !hasHydroxyl ? 1 : chain.oxygens;
  const preferred = slot === 'amide' ? [2] : hydroxyl ? [hydroxyl] : [];
  return withHydroxylsPlaced(withDoubleBondsPlaced({ ...chain, oxygens }, slot), preferred);
}
