import { InputError, suggest } from '@ccsflow/base';
import { formula, readFormula } from '../composition.ts';
import { likelyTautomers } from '../standard/tautomers.ts';
import { Surroundings } from '../graph/surroundings.ts';
import type { Molecule } from '../molecule.ts';
import { inWrittenOrder } from '../smiles/read.ts';
import { toSmiles } from '../smiles/write.ts';
import { REACTIONS, type Reaction } from './reactions.ts';

/** One distinct product of a change. */
export interface Metabolite {
  smiles: string;
  /** Such as C4, or N2-C1 for a bond. Heavy atoms are counted from 1, in the order of the parent's SMILES. */
  site: string;
  /** The numbers of that site's atom, and of those that give the same product. */
  atoms: number[];
}

export const CHANGE_NAMES = Object.keys(REACTIONS);

const OTHER_NAMES: Record<string, string> = {
  glucuronidation: 'glucuronide',
  glucosylation: 'glucoside',
  sulfation: 'sulfate',
  sulphate: 'sulfate',
  sulphation: 'sulfate',
  phosphorylation: 'phosphate',
  gsh: 'glutathione',
  demethylation: '-CH2',
};

/** The distinct products of a change, which is a name or a formula such as +O or -CH2. */
export function metabolitesOf(parentSmiles: string, change: string): Metabolite[] {
  const parent = inWrittenOrder(parentSmiles);
  const { reactions, fits } = readChange(change, parent);
  const heavy = [...parent.elements.keys()].filter((atom) => parent.elements[atom] !== 'H');
  const numberOf = (atom: number): number => heavy.indexOf(atom) + 1;
  const drawn = new Surroundings(parent);
  const tautomers = likelyTautomers(parent).map((tautomer) => new Surroundings(tautomer));
  const found = new Map<string, Metabolite>();
  for (const atom of heavy) {
    // Either nitrogen of an imidazole may be the one that has the hydrogen.
    const moved = tautomers.find((near) => near.hydrogens(atom).length > drawn.hydrogens(atom).length);
    const outcomes = [drawn, moved].flatMap((near) => (near ? reactions.flatMap((react) => react(near, atom)) : []));
    for (const { molecule, partner } of outcomes.filter(({ molecule }) => fits(molecule))) {
      const smiles = toSmiles(molecule);
      const site = [atom, partner ?? []].flat().map((at) => `${parent.elements[at]}${numberOf(at)}`);
      const { atoms = [], ...first } = found.get(smiles) ?? { smiles, site: site.join('-') };
      found.set(smiles, { ...first, atoms: [...new Set([...atoms, numberOf(atom)])] });
    }
  }
  return [...found.values()];
}

function readChange(text: string, parent: Molecule): { reactions: Reaction[]; fits(product: Molecule): boolean } {
  const lower = text.trim().toLowerCase();
  const change = Object.hasOwn(OTHER_NAMES, lower) ? OTHER_NAMES[lower]! : lower;
  if (CHANGE_NAMES.includes(change)) return { reactions: REACTIONS[change]!, fits: () => true };
  const terms = change
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s/g, '')
    .split(/(?=[+-])/)
    .map((term) => ({ isLoss: term.startsWith('-'), atoms: readFormula(term.replace(/^[+-]/, '')) }));
  if (terms.some(({ atoms }) => !atoms)) {
    throw new InputError(`"${text}" is neither a change nor a formula such as +O. ${suggest(text, CHANGE_NAMES)}`);
  }
  const side = (isLoss: boolean): string[] => terms.flatMap((term) => (term.isLoss === isLoss ? term.atoms! : []));
  const wanted = formula({ elements: [...parent.elements, ...side(false)] });
  return {
    reactions: Object.values(REACTIONS).flat(),
    fits: ({ elements }) => formula({ elements: [...elements, ...side(true)] }) === wanted,
  };
}
