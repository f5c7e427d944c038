// Places the double bonds and groups that a name leaves open where they are commonest in nature.
import { InputError } from '@ccsflow/base';
import { chainName, occupiedCarbons, unsaturatedCarbons, type Chain, type ChainGroup } from './chain.ts';
import type { LipidClass, Slot } from './classes.ts';

/** Oxidation cuts chains to about this length, and leaves an aldehyde or an acid at the cut. */
const LONGEST_CUT_CHAIN = { aldehyde: 9, acid: 16 };

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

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

/**
 * A double bond gives way to an oxygen as in lipoxygenation: it moves on by one carbon and turns trans, so that linoleic
 * acid with a hydroxyl group on C13 is 13-HODE.
 */
function awayFromOxygens(chain: Chain): Chain['doubleBonds'] {
  const oxidised = occupiedCarbons({ ...chain, groups: chain.groups.filter(({ group }) => group !== 'Me') });
  const usual = usualPositions(chain);
  const now = [...usual];
  for (const [index, position] of usual.entries()) {
    if (!oxidised.includes(position) && !oxidised.includes(position + 1)) continue;
    const taken = [...oxidised, ...now.toSpliced(index, 1).flatMap((other) => [other, other + 1])];
    const choices = [position + 1, position - 1, position + 3, position - 3, ...range(2, chain.carbons - 1)];
    const moved = choices.find((at) => at > 1 && at < chain.carbons && !taken.includes(at) && !taken.includes(at + 1));
    if (!moved) throw new InputError(`The chain ${chainName(chain)} has no room for its double bonds.`);
    now[index] = moved;
  }
  return now.map((position, index) => ({ position, cis: Math.abs(position - usual[index]!) !== 1 }));
}

function withDoubleBondsPlaced(chain: Chain, slot: Slot): Chain {
  let stated = chain.doubleBonds;
  if (stated.length === 0 && chain.unsaturation > 0) {
    stated = slot === 'base' ? usualBasePositions(chain).map((position) => ({ position })) : awayFromOxygens(chain);
  }
  const isUsuallyCis = (position: number) => slot !== 'base' || position > 8;
  const doubleBonds = stated.map(({ position, cis = isUsuallyCis(position) }) => ({ position, cis }));
  return { ...chain, doubleBonds: doubleBonds.sort((a, b) => a.position - b.position) };
}

/** Puts the oxygen groups on the first free carbons of `preferred`, and then from the middle onwards. */
function withGroupsPlaced(chain: Chain, preferred: readonly number[]): Chain {
  const all = range(2, chain.carbons);
  const middle = Math.floor(all.length / 2);
  const others = [...all.slice(middle), ...all.slice(0, middle).reverse()];
  const placed: Chain = { ...chain, oxygens: 0, unplaced: [], groups: [...chain.groups] };
  // A base's ketone is on C3, so the hydroxyl groups come last.
  const unplaced = chain.unplaced.toSorted((a, b) => Number(a === 'OH') - Number(b === 'OH'));
  for (const group of [...unplaced, ...Array<ChainGroup>(chain.oxygens).fill('OH')]) {
    const taken = [...unsaturatedCarbons(placed), ...occupiedCarbons(placed)];
    const isFree = (at: number) => at <= chain.carbons && !taken.includes(at);
    const usual = group === 'Me' ? [chain.carbons - 1] : group === 'COOH' ? [chain.carbons] : preferred;
    const position = [...usual, ...others].find((at) => isFree(at) && (group !== 'Ep' || isFree(at + 1)));
    if (!position) throw new InputError(`The chain ${chainName(chain)} has no room for its groups.`);
    placed.groups.push({ position, group });
  }
  placed.groups.sort((a, b) => a.position - b.position);
  return placed;
}

/** A count of oxygens takes each C=O for a double bond, so CAR 5:1;O2 is glutarylcarnitine and no diol. */
function withCarbonyls(chain: Chain, { names, hydroxyl }: LipidClass): Chain {
  const { carbons, unsaturation, oxygens } = chain;
  if (chain.link !== 'acyl' || chain.ester || unsaturation <= chain.doubleBonds.length || oxygens === 0) return chain;
  const isOfBetaOxidation = names[0] === 'CAR' || names[0] === 'CoA';
  const carrying = (length: number, position: number, group: ChainGroup, count: number): Chain => ({
    ...chain,
    carbons: length,
    unsaturation: unsaturation - 1,
    oxygens: oxygens - count,
    groups: [...chain.groups, { position, group }],
  });
  if (oxygens >= 2 && carbons > 2 && (isOfBetaOxidation || carbons <= LONGEST_CUT_CHAIN.acid)) {
    return carrying(carbons - 1, carbons - 1, 'COOH', 2);
  }
  if (carbons > (hydroxyl ? 4 : LONGEST_CUT_CHAIN.aldehyde)) return chain;
  return carrying(carbons, Math.min(hydroxyl ?? carbons, carbons), 'oxo', 1);
}

/** 15-Lipoxygenase attacks the sixth carbon from the end, and then the first double bond. Ricinoleic acid has 12OH. */
function usualOxygens(chain: Chain, slot: Slot, hydroxyl: number | undefined): number[] {
  const { carbons, unsaturation, oxygens, unplaced } = chain;
  if (slot === 'amide') return [chain.ester ? carbons : 2];
  if (hydroxyl) return [hydroxyl];
  if (chain.ester) return [];
  if (unsaturation === 0) return oxygens + unplaced.length === 1 ? [carbons > 14 ? 2 : 3] : [];
  const isEpoxide = unplaced.includes('Ep');
  if (unsaturation === 1 || isEpoxide) return [carbons - 6, carbons - 5].filter((position) => position > 1);
  return [carbons - 5, ...(unsaturation > 2 ? usualPositions(chain).slice(0, 1) : [])].filter((at) => at > 1);
}

function completedBase(given: Chain, head: string | undefined): Chain {
  const isHydroxyl = (group: ChainGroup) => group === 'OH';
  const isNamed = given.unplaced.some(isHydroxyl) || given.groups.some(({ group }) => isHydroxyl(group));
  const chain = { ...given, oxygens: given.oxygens || (isNamed ? 0 : 2) };
  // A name that lists the hydroxyl groups leaves out the oxygen that holds the head group.
  if (head && chain.oxygens === 0 && !chain.groups.some(({ position }) => position === 1)) {
    chain.groups = [{ position: 1, group: 'OH' }, ...chain.groups];
  }
  // A base with one hydroxyl is the 1-deoxy form.
  return withGroupsPlaced(chain, chain.doubleBonds.length > 0 ? [3, 1, 4, 6] : [3, 1, 4]);
}

function completedAcyl(given: Chain, slot: Slot, lipidClass: LipidClass): Chain {
  const chain = slot === 'amide' ? { ...given } : { ...withCarbonyls(given, lipidClass) };
  const hasHydroxyl = chain.unplaced.includes('OH') || chain.groups.some(({ group }) => group === 'OH');
  if (chain.ester && !hasHydroxyl) chain.oxygens ||= 1;
  const isOpen = chain.oxygens + chain.unplaced.length > 0;
  return withGroupsPlaced(chain, isOpen ? usualOxygens(chain, slot, lipidClass.hydroxyl) : []);
}

/** The chain with a place for each double bond and group. */
export function completed(given: Chain, slot: Slot, lipidClass: LipidClass): Chain {
  const grouped = slot === 'base' ? completedBase(given, lipidClass.head) : completedAcyl(given, slot, lipidClass);
  const chain = withDoubleBondsPlaced(grouped, slot);
  if (!chain.ester) return chain;
  const { position = chain.groups.findLast(({ group }) => group === 'OH')!.position } = chain.ester;
  return { ...chain, ester: { position, chain: completed(chain.ester.chain, 'chain', lipidClass) } };
}
