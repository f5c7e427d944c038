import { InputError } from '@ccsflow/core';

/** How a chain is joined to the rest: as an acyl group, as an ether (O-), or as a 1Z-alkenyl ether (P-). */
export type Link = 'acyl' | 'alkyl' | 'alkenyl';

/** What a chain may carry, as a SMILES for its carbon. A hydroxyl has the natural configuration of C2 and C3. */
export const CHAIN_GROUPS = { OH: '[C@H](O)', OOH: '[C@H](OO)', oxo: 'C(=O)', Me: '[C@H](C)' } as const;
export type ChainGroup = keyof typeof CHAIN_GROUPS;

export interface DoubleBond {
  /** The lower of its two carbons, counted from the linked end. */
  position: number;
  /** Absent where the name does not say. */
  cis?: boolean;
}

/** A chain, or the sum of several, as far as a name describes it. */
export interface Chain {
  link: Link;
  carbons: number;
  /** Without the one that makes an alkenyl ether. */
  unsaturation: number;
  /** Those whose place is known. */
  doubleBonds: DoubleBond[];
  /** Hydroxyl groups whose place is not known. */
  oxygens: number;
  groups: { position: number; group: ChainGroup }[];
  deuteriums: number;
}

export function plainChain(carbons: number, unsaturation: number): Chain {
  return { link: 'acyl', carbons, unsaturation, doubleBonds: [], oxygens: 0, groups: [], deuteriums: 0 };
}

const LINK_PREFIXES = { acyl: '', alkyl: 'O-', alkenyl: 'P-' };

/** In today's shorthand, such as 18:1(4E);1OH,3OH. */
export function chainName({ link, carbons, unsaturation, doubleBonds, groups, deuteriums }: Chain): string {
  const bonds = doubleBonds.map(({ position, cis }) => `${position}${cis ? 'Z' : 'E'}`).join();
  const carried = groups.map(({ position, group }) => `${position}${group}`).join();
  const details = [bonds && `(${bonds})`, carried && `;${carried}`, deuteriums > 0 ? `(d${deuteriums})` : ''];
  return `${LINK_PREFIXES[link]}${carbons}:${unsaturation}${details.join('')}`;
}

function allDoubleBonds({ link, doubleBonds }: Chain): DoubleBond[] {
  return link === 'alkenyl' ? [{ position: 1, cis: true }, ...doubleBonds] : doubleBonds;
}

/** The carbons that are in a double bond. */
export function unsaturatedCarbons(chain: Chain): number[] {
  return allDoubleBonds(chain).flatMap(({ position }) => [position, position + 1]);
}

/** The symbol of the bond that leads to each carbon. */
function bondSymbols(chain: Chain): string[] {
  const symbols = Array<string>(chain.carbons + 1).fill('');
  for (const { position, cis } of allDoubleBonds(chain)) {
    symbols[position + 1] = '=';
    if (position + 1 === chain.carbons) continue;
    // Conjugated double bonds share the mark between them.
    symbols[position] ||= '/';
    symbols[position + 2] = (symbols[position] === '/') === cis ? '\\' : '/';
  }
  return symbols;
}

/** Labelled standards carry their deuterium at the far end. */
function label(atoms: string[], chain: Chain): void {
  const unsaturated = unsaturatedCarbons(chain);
  let left = chain.deuteriums;
  for (let position = chain.carbons; position > 0 && left > 0; position--) {
    if (atoms[position] !== 'C') continue;
    const hydrogens = 2 + Number(position === chain.carbons) - Number(unsaturated.includes(position));
    const count = Math.min(left, hydrogens);
    atoms[position] = `C${'([2H])'.repeat(count)}`;
    left -= count;
  }
  if (left > 0) throw new InputError(`The chain ${chainName(chain)} has too few hydrogens for its label.`);
}

/** The SMILES of a fully described chain, from its linked end. `given` holds carbons that the caller writes itself. */
export function chainSmiles(chain: Chain, given: Record<number, string> = {}): string {
  if (chain.carbons === 0) return '[H]';
  const unsaturated = unsaturatedCarbons(chain);
  const atoms = Array<string>(chain.carbons + 1).fill('C');
  if (chain.link === 'acyl') atoms[1] = 'C(=O)';
  for (const { position, group } of chain.groups) {
    const isStereocentre = position < chain.carbons && !unsaturated.includes(position);
    atoms[position] = isStereocentre ? CHAIN_GROUPS[group] : CHAIN_GROUPS[group].replace('[C@H]', 'C');
  }
  Object.assign(atoms, given);
  label(atoms, chain);
  const bonds = bondSymbols(chain);
  return atoms.map((atom, position) => (position === 0 ? '' : bonds[position] + atom)).join('');
}
