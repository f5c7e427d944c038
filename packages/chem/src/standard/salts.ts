// Tells a compound from its counter-ions and solvents, and a salt from a metal complex.
import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { formula, monoisotopicMass } from '../composition.ts';
import { element, usualIonCharge } from '../elements.ts';
import { shiftCharge } from '../graph/edit.ts';
import { fragments, neighbours, ringNeighbours, smallestRing } from '../graph/graph.ts';
import type { Molecule } from '../molecule.ts';
import { fromSmiles } from '../smiles/read.ts';
import { toSmiles } from '../smiles/write.ts';

const LARGEST_SMALL_RING = 7;

const isMetal = (symbol: string) => element(symbol).metal;
const isComplex = ({ elements }: Molecule) => elements.length > 1 && elements.some(isMetal);

const SOLVENTS = `O CO CCO CC(C)O CCCO CCCCO CC(C)=O CC#N CS(C)=O CN(C)C=O CCOC(C)=O CCOCC C1CCOC1 C1COCCO1 ClCCl ClC(Cl)Cl
  c1ccccc1 Cc1ccccc1 OCCO CC(O)CO O=C=O`;

/** Partners in salts that can outweigh the compound itself, as in metformin pamoate. */
const COUNTER_IONS = `OC=O CC(O)=O OC(=O)C(F)(F)F CS(O)(=O)=O CCS(O)(=O)=O OCCS(O)(=O)=O OC(=O)C(O)=O
  OS(=O)(=O)c1ccccc1 Cc1ccc(cc1)S(O)(=O)=O OS(=O)(=O)C(F)(F)F COS(O)(=O)=O OC(=O)C=CC(O)=O OC(=O)CCC(O)=O CC(O)C(O)=O
  OC(=O)C(O)C(O)C(O)=O OC(=O)CC(O)C(O)=O OC(=O)CC(O)(CC(O)=O)C(O)=O OCC(O)C(O)C(O)C(O)C(O)=O OC(O)=O OC(=O)c1ccccc1
  OC(=O)c1cc2ccccc2c(Cc2c(O)c(cc3ccccc23)C(O)=O)c1O OS(=O)(=O)c1ccc2ccccc2c1 Oc1c(cc(cc1N(=O)=O)N(=O)=O)N(=O)=O
  OC(=O)c1ccc2ccccc2c1O OS(=O)(=O)c1cccc2c1cccc2S(O)(=O)=O OS(=O)(=O)CCS(O)(=O)=O CC1(C)C2CCC1(CS(O)(=O)=O)C(=O)C2
  CCOS(O)(=O)=O OC(=O)CC(O)=O OC(=O)CCCCC(O)=O SC#N
  NC(CO)(CO)CO CNCC(O)C(O)C(O)C(O)CO NC1CCCCC1 C1CCC(CC1)NC1CCCCC1 CCN(CC)CC OCCNCCO
  CNC CCNCC CC(C)N CC(C)(C)N NCCO NCCN OCCN(CCO)CCO c1ccncc1 c1ccc(cc1)CNCCNCc1ccccc1`;

const flatSmiles = ({ stereocentres, stereobonds, ...flat }: Molecule) => toSmiles(flat);

let partners: Map<string, number> | undefined;

/** 2 for a solvent, 1 for a usual counter-ion, and 0 for anything else. */
function commonness(part: Molecule): number {
  partners ??= new Map(
    [COUNTER_IONS, SOLVENTS].flatMap((list, index) =>
      list.split(/\s+/).map((smiles) => [toSmiles(fromSmiles(smiles)), index + 1] as const),
    ),
  );
  return partners.get(flatSmiles(part)) ?? 0;
}

/** Whether nitrogens line a large ring, as in a porphyrin or a chlorin, which holds even magnesium or zinc fast. */
function isMacrocyclicLigand(molecule: Molecule): boolean {
  const { elements } = molecule;
  const organic = {
    elements,
    bonds: molecule.bonds.filter(([a, b]) => !isMetal(elements[a]!) && !isMetal(elements[b]!)),
  };
  const inRings = ringNeighbours(neighbours(organic));
  const inSmallRing = (a: number, b: number) => smallestRing(inRings, a, b, LARGEST_SMALL_RING) !== undefined;
  return fragments(inRings).some(
    (system) =>
      system.filter((atom) => elements[atom] === 'N' && inRings[atom]!.some((next) => inSmallRing(atom, next)))
        .length >= 4 && system.some((atom) => inRings[atom]!.some((next) => !inSmallRing(atom, next))),
  );
}

/** Tells which metals would be mere counter-ions beside this molecule. */
function saltFormers(molecule: Molecule): (symbol: string) => boolean {
  let isLigand: boolean | undefined;
  return (symbol) => {
    const charge = usualIonCharge(symbol);
    return charge === 1 || (charge === 2 && !(isLigand ??= isMacrocyclicLigand(molecule)));
  };
}

/** CC(=O)O[Na] is a salt, however it is drawn. */
export function withIonicBondsCut(given: Molecule): Molecule {
  if (!given.elements.some(isMetal)) return given;
  let molecule = given;
  const formsSalts = saltFormers(given);
  const isIon = (atom: number) => formsSalts(given.elements[atom]!);
  for (const bond of given.bonds) {
    const [metal, other] = isIon(bond[0]) ? bond : [bond[1], bond[0]];
    if (!isIon(metal) || !['O', 'N', 'S', 'F', 'Cl', 'Br', 'I'].includes(given.elements[other]!)) continue;
    const cut = { ...molecule, bonds: molecule.bonds.filter((kept) => kept !== bond) };
    molecule = shiftCharge(shiftCharge(cut, metal, bond[2]), other, -bond[2]);
  }
  return molecule;
}

export interface ParentChoice {
  /** Of the ion that is wanted. It decides between the organic cation and anion of a salt. */
  sign?: number;
  /** Where several parts could be meant, takes the largest and does not throw. */
  largest?: boolean;
}

/** One part of a salt or a mixture. */
export interface Part {
  /** As neutral as it can be. */
  molecule: Molecule;
  writtenCharge: number;
}

const isOrganic = ({ elements }: Molecule) => elements.includes('C');

function highest<T>(items: T[], score: (item: T) => number | boolean): T[] {
  if (items.length === 1) return items;
  const scores = items.map((item) => Number(score(item)));
  return items.filter((_, index) => scores[index] === Math.max(...scores));
}

/** Whether the parent can depend on the adduct's sign, as it does for a salt of two organic ions. */
export function signMatters(molecule: Molecule): boolean {
  const { elements, formalCharges } = molecule;
  if (!formalCharges.some((charge) => charge < 0) || !formalCharges.some((charge) => charge > 0)) return false;
  const charges = fragments(neighbours(molecule))
    .filter((atoms) => atoms.some((atom) => elements[atom] === 'C'))
    .map((atoms) => sum(atoms.map((atom) => formalCharges[atom]!)));
  return charges.some((charge) => charge < 0) && charges.some((charge) => charge > 0);
}

/** Throws an InputError where two organic parts could each be meant. */
export function chooseParent(parts: Part[], { sign = 0, largest }: ParentChoice): Molecule {
  const hasSign = ({ molecule, writtenCharge }: Part) => isOrganic(molecule) && writtenCharge * sign > 0;
  const isPairedWithSign = parts.some(hasSign);
  const tests: ((part: Part) => number | boolean)[] = [
    ({ molecule }) => isComplex(molecule),
    ({ molecule }) => isOrganic(molecule),
    ({ molecule }) => molecule.elements.some((symbol) => !isMetal(symbol)),
    ({ molecule }) => !(isPairedWithSign && molecule.charge * sign < 0),
    ({ molecule }) => -commonness(molecule),
    hasSign,
  ];
  const heavyAtoms = (part: Molecule) => part.elements.filter((symbol) => symbol !== 'H').length;
  const left = tests
    .reduce(highest<Part>, parts)
    .map(({ molecule }) => molecule)
    .sort(
      (a, b) =>
        heavyAtoms(b) - heavyAtoms(a) ||
        monoisotopicMass(b) - monoisotopicMass(a) ||
        (toSmiles(a) < toSmiles(b) ? -1 : 1),
    );
  const rivals = left.length > 1 && !largest ? new Map(left.map((part) => [flatSmiles(part), part])) : undefined;
  if (rivals && rivals.size > 1 && isOrganic(left[0]!)) {
    const named = [...rivals.values()].map((part) => `${formula(part)} (${toSmiles(part)})`);
    throw new InputError(`It has several parts that could be meant: ${named.join(' and ')}. Give only one.`);
  }
  return left[0]!;
}

/** Throws unless all that goes with the parent is a counter-ion or a solvent, and no metal or ligand of a complex. */
export function checkNoLooseMetal(parent: Molecule, parts: Molecule[]): void {
  const others = parts.filter((part) => part !== parent && formula(part) !== formula(parent));
  const formsSalts = saltFormers(parent);
  const isLooseMetal = (part: Molecule) => part.elements.some((symbol) => isMetal(symbol) && !formsSalts(symbol));
  const mayBeLigand = (part: Molecule) =>
    isOrganic(part) ? commonness(part) === 0 || !part.elements.includes('O') : formula(part) === 'H3N';
  if (!others.some((part) => isLooseMetal(part) || (isComplex(parent) && mayBeLigand(part)))) return;
  const metals = parts.flatMap(({ elements }) => elements.filter((symbol) => isMetal(symbol) && !formsSalts(symbol)));
  throw new InputError(
    `It is a metal complex of ${[...new Set(metals)].join(' and ')} that is written in pieces, so its shape is not known. ` +
      'Draw the bonds to the metal, as in N->[Pt](<-N)(Cl)Cl. If the metal is only a counter-ion, leave it out.',
  );
}
