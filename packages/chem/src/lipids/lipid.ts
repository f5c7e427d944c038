import { InputError } from '@ccsflow/base';
import { greatest } from 'd3-array';
import type { Molecule } from '../molecule.ts';
import { quoted } from '../quoted.ts';
import { fromSmiles } from '../smiles/read.ts';
import { chainName, chainSmiles, occupiedCarbons, plainChain, unsaturatedCarbons, type Chain } from './chain.ts';
import { LIPID_CLASSES, type LipidClass, type Slot } from './classes.ts';
import { parseLipidName, type LipidName } from './parse.ts';
import { completed } from './positions.ts';
import { sterolOf } from './sterols.ts';
import { inUsualOrder, splitSum, withEsterApart } from './sums.ts';

export interface Lipid {
  molecule: Molecule;
  /** Such as PC. */
  lipidClass: string;
  /** The shorthand of the very structure, such as PC 16:0/18:1(9Z). */
  name: string;
  /** Says which structure was chosen, where the name fits several. */
  notes: string[];
  /** Where the name ends in one, as in PC(34:1)+H. */
  adduct?: string;
}

const SHORTEST_BASE = 6;
const LONGEST_SINGLE_CHAIN = 24;

const hasLysoForm = (name: string) => LIPID_CLASSES.some(({ names }) => names.includes(`Lyso${name}`));

/** One chain for each of the class's slots, with 0:0 in the empty ones. */
function chainsOfSlots({ lipidClass, chains: written, headChain, ordered }: LipidName): Chain[] {
  const { names, slots, filled, favoured, headSlot, estolideFrom } = lipidClass;
  if (headChain) {
    if (headSlot === undefined) throw new InputError(`${names[0]} has no chain on its head group.`);
    const others = { ...lipidClass, slots: slots.toSpliced(headSlot, 1), filled: filled - 1 };
    return chainsOfSlots({ lipidClass: others, chains: written, ordered }).toSpliced(headSlot, 0, headChain);
  }
  let chains = written.length > slots.length ? written.filter(({ carbons }) => carbons > 0) : written;
  if (chains.length === 1) chains = [withEsterApart(chains[0]!, lipidClass)];
  // FAHFA 16:0/18:0;O names the fatty acid, and then the chain that carries it.
  else if (chains.length === 2 && filled === 1 && estolideFrom !== undefined && names[0] !== 'FA') {
    chains = [{ ...chains[1]!, ester: { chain: chains[0]! } }];
  }
  const present = chains.filter(({ carbons }) => carbons > 0);
  if (chains.length > slots.length || present.length > filled || present.length === 0) {
    throw new InputError(
      `${names[0]} has ${filled} chain${filled > 1 ? 's' : ''}, and the name has ${present.length}.`,
    );
  }
  let listed = chains;
  if (present.length === chains.length && chains.length < filled) {
    if (slots[0] === 'sterol') throw new InputError('Name the sterol and the chain, as in SE 27:1/18:1.');
    // In TG 16:0_36:2 the longest is the sum of the others, and in CL 36:4_36:4 each is the sum of two.
    const total = greatest(chains, ({ carbons }) => carbons)!;
    const areHalves =
      filled === 4 && chains.length === 2 && chains.every(({ carbons }) => carbons > LONGEST_SINGLE_CHAIN);
    const parts = areHalves ? 2 : filled - chains.length + 1;
    listed = chains.flatMap((chain) =>
      areHalves || chain === total ? splitSum(chain, slots.slice(0, parts), favoured) : [chain],
    );
  }
  const isFree = (!ordered || listed !== chains) && slots.every((slot) => slot === 'chain');
  const placed = isFree ? inUsualOrder(listed.filter(({ carbons }) => carbons > 0)) : listed;
  return slots.map((_, index) => placed[index] ?? plainChain(0, 0));
}

function checkChain(chain: Chain, slot: Slot): void {
  const refuse = (cause: string) => {
    throw new InputError(`The chain ${chainName(chain)} ${cause}.`);
  };
  const unsaturated = unsaturatedCarbons(chain);
  const carrying = occupiedCarbons(chain);
  const firstFree = slot === 'base' ? 4 : chain.link === 'acyl' ? 2 : 1;
  if (chain.conjugate) refuse(`cannot carry ;${chain.conjugate}`);
  if (chain.ester) checkChain(chain.ester.chain, 'chain');
  if (chain.carbons === 0 && slot !== 'chain' && slot !== 'amide') refuse('cannot be empty');
  if (slot === 'base' && (chain.carbons < SHORTEST_BASE || chain.link !== 'acyl')) refuse('is no sphingoid base');
  if (chain.doubleBonds.length !== chain.unsaturation) refuse('does not place as many double bonds as it has');
  if (unsaturated.some((position) => position < firstFree || position > chain.carbons)) {
    refuse('has a double bond where there can be none');
  }
  if (new Set(unsaturated).size < unsaturated.length) refuse('has two double bonds on one carbon');
  const isBlocked = (position: number) =>
    position === (slot === 'base' ? 2 : Number(chain.link === 'acyl')) || position < 1;
  if (new Set(carrying).size < carrying.length || carrying.some((at) => isBlocked(at) || at > chain.carbons)) {
    refuse('has a group where there can be none');
  }
}

function baseSmiles(base: Chain, amide: string, head: string): string {
  const hasC1Oxygen = base.groups.some(({ position }) => position === 1);
  if (head && !hasC1Oxygen) throw new InputError('Its base has no hydroxyl group on C1 for the head group.');
  return chainSmiles(base, { 1: hasC1Oxygen ? `C(O${head})` : 'C', 2: `[C@H](N${amide})` });
}

function lipidSmiles({ slots, smiles, head = '' }: LipidClass, chains: Chain[]): string {
  const filledIn = (text: string) => text.replace(/\{(\d)\}/g, (_, slot: string) => part(Number(slot) - 1));
  const part = (index: number): string => {
    const chain = chains[index]!;
    if (slots[index] === 'base') return baseSmiles(chain, part(1), filledIn(head));
    if (slots[index] === 'sterol') return sterolOf(chain, part(1)).smiles;
    return chainSmiles(slots[index] === 'alkyl' && chain.link === 'acyl' ? { ...chain, link: 'alkyl' } : chain);
  };
  return filledIn(smiles);
}

/** As Goslin reads it: a head group takes the place of the base's first hydroxyl group. */
function shorthandOf({ names, slots, head }: LipidClass, chains: Chain[]): string {
  const [first, ...rest] = chains as [Chain, ...Chain[]];
  const opening =
    slots[0] === 'sterol'
      ? sterolOf(first, '[H]').shorthand.replace(/;O$/, rest.length > 0 ? '' : '$&')
      : chainName(head ? { ...first, groups: first.groups.slice(1) } : first);
  return `${names[0]}${head ? '(1)' : ''} ${[opening, ...rest.map(chainName)].join('/')}`;
}

function build(text: string): Lipid {
  const parsed = parseLipidName(text);
  const { slots, names } = parsed.lipidClass;
  const chains = chainsOfSlots(parsed).map((given, index) => {
    const slot = slots[index]!;
    if (slot === 'sterol') return given;
    const chain = completed(given, slot, parsed.lipidClass);
    checkChain(chain, slot);
    return chain;
  });
  const molecule = fromSmiles(lipidSmiles(parsed.lipidClass, chains));

  const shown = chains.slice(0, Math.max(chains.findLastIndex(({ carbons }) => carbons > 0) + 1, parsed.chains.length));
  const name = shorthandOf(parsed.lipidClass, shown);
  const isExact = (chain: Chain, index: number) =>
    chain.oxygens + chain.unplaced.length === 0 &&
    chain.doubleBonds.every(({ cis }) => cis !== undefined) &&
    [0, 1].some(
      (skip) => chainName(chain) === chainName({ ...shown[index]!, groups: shown[index]!.groups.slice(skip) }),
    );
  const isAsGiven = parsed.ordered && shown.length === parsed.chains.length && parsed.chains.every(isExact);
  const sterol = slots[0] === 'sterol' ? `, with ${sterolOf(chains[0]!, '[H]').name} as the sterol` : '';
  const notes = isAsGiven && !sterol ? [] : [`the name fits several structures, and ${name} stands for them${sterol}`];
  const [total] = parsed.chains;
  // Some libraries write PC(18:1) for the lyso form, which weighs 14 less.
  if (parsed.chains.length === 1 && total!.carbons <= LONGEST_SINGLE_CHAIN && hasLysoForm(names[0]!)) {
    notes.push(`${total!.carbons} carbons are taken for the sum of two chains; for one chain, write L${names[0]}`);
  }
  return { molecule, lipidClass: names[0]!, name, notes, ...(parsed.adduct && { adduct: parsed.adduct }) };
}

/**
 * The structure for a lipid's shorthand, such as PC 34:1 or Cer(d18:1/16:0). What the name leaves open is filled in with
 * what is commonest in nature. Throws an InputError that gives the cause.
 */
export function fromLipidName(text: string): Lipid {
  try {
    return build(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Cannot read the lipid ${quoted(text)}. ${error.message}`);
  }
}
