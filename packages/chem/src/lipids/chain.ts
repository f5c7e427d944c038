import { InputError } from '@ccsflow/base';

/** How a chain is joined to the rest: as an acyl group, as an ether (O-), or as a 1Z-alkenyl ether (P-). */
export type Link = 'acyl' | 'alkyl' | 'alkenyl';

/** What a chain may carry, as a SMILES for its carbon. A hydroxyl has the natural configuration of C2 and C3. */
export const CHAIN_GROUPS = {
  OH: '[C@H](O)',
  OOH: '[C@H](OO)',
  oxo: 'C(=O)',
  /** The epoxide's ring closes on the next carbon. */
  Ep: 'C(O9)',
  OMe: '[C@H](OC)',
  Me: '[C@H](C)',
  COOH: '[C@H](C(=O)O)',
  NH2: '[C@H](N)',
  NO2: '[C@H]([N+](=O)[O-])',
  F: '[C@H](F)',
  Cl: '[C@H](Cl)',
  Br: '[C@H](Br)',
} as const;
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
  /** Oxygens that are only counted, as in ;O2. A base's count includes the one that holds its head group. */
  oxygens: number;
  /** Groups that are named without a place, as in ;(OH)2. */
  unplaced: ChainGroup[];
  groups: { position: number; group: ChainGroup }[];
  /** A fatty acid on one of its hydroxyl groups. */
  ester?: { chain: Chain; position?: number };
  /** In a sum, how many of the chains are ethers, if more than one. */
  ethers?: number;
  /** What is bound to a sterol, such as S for a sulfate. */
  conjugate?: string;
  deuteriums: number;
}

export function plainChain(carbons: number, unsaturation: number): Chain {
  return { link: 'acyl', carbons, unsaturation, doubleBonds: [], oxygens: 0, unplaced: [], groups: [], deuteriums: 0 };
}

const LINK_PREFIXES = { acyl: '', alkyl: 'O-', alkenyl: 'P-' };

/** In today's shorthand, such as 18:1(4E);1OH,3OH. */
export function chainName({ link, carbons, unsaturation, doubleBonds, groups, ester, deuteriums }: Chain): string {
  const bonds = doubleBonds.map(({ position, cis }) => `${position}${cis ? 'Z' : 'E'}`).join();
  const free = groups.filter(({ position }) => position !== ester?.position);
  const kinds = Object.keys(CHAIN_GROUPS).map((kind) =>
    free.flatMap(({ position, group }) => (group === kind ? [`${position}${group}`] : [])).join(),
  );
  const carried = [...kinds, ester && `${ester.position ?? ''}O(FA ${chainName(ester.chain)})`].filter(Boolean);
  const details = [
    bonds && `(${bonds})`,
    ...carried.map((text) => `;${text}`),
    deuteriums > 0 ? `(d${deuteriums})` : '',
  ];
  return `${LINK_PREFIXES[link]}${carbons}:${unsaturation}${details.join('')}`;
}

/** The carbons that a group is on. */
export function occupiedCarbons({ groups }: Chain): number[] {
  return groups.flatMap(({ position, group }) => (group === 'Ep' ? [position, position + 1] : [position]));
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
    const acyl = chain.ester?.position === position ? chainSmiles(chain.ester.chain) : '';
    const atom = CHAIN_GROUPS[group].replace('(O)', acyl ? `(O${acyl})` : '$&');
    atoms[position] = isStereocentre ? atom : atom.replace('[C@H]', 'C');
    if (group === 'Ep') atoms[position + 1] = 'C9';
  }
  Object.assign(atoms, given);
  label(atoms, chain);
  const bonds = bondSymbols(chain);
  return atoms.map((atom, position) => (position === 0 ? '' : bonds[position] + atom)).join('');
}
