// Tells a compound from its counter-ions and solvents, and a salt from a metal complex.
import { InputError } from '@ccsflow/core';
import { formula, monoisotopicMass } from './composition.ts';
import { element, usualIonCharge } from './elements.ts';
import { shiftCharge } from './graph/edit.ts';
import { fragments, neighbours, ringNeighbours, smallestRing } from './graph/graph.ts';
import type { Molecule } from './molecule.ts';
import { fromSmiles } from './smiles/read.ts';
import { toSmiles } from './smiles/write.ts';

const LARGEST_SMALL_RING = 7;

const isMetal = (symbol: string) => element(symbol).metal;
const isComplex = ({ elements }: Molecule) => elements.length > 1 && elements.some(isMetal);

/** Partners in salts and solvates that can outweigh the compound itself, as in metformin pamoate. */
const COUNTER_IONS = `O CO CCO CS(C)=O OC=O CC(O)=O OC(=O)C(F)(F)F CS(O)(=O)=O CCS(O)(=O)=O OCCS(O)(=O)=O OC(=O)C(O)=O
  OS(=O)(=O)c1ccccc1 Cc1ccc(cc1)S(O)(=O)=O OS(=O)(=O)C(F)(F)F COS(O)(=O)=O OC(=O)C=CC(O)=O OC(=O)CCC(O)=O CC(O)C(O)=O
  OC(=O)C(O)C(O)C(O)=O OC(=O)CC(O)C(O)=O OC(=O)CC(O)(CC(O)=O)C(O)=O OCC(O)C(O)C(O)C(O)C(O)=O OC(O)=O OC(=O)c1ccccc1
  OC(=O)c1cc2ccccc2c(Cc2c(O)c(cc3ccccc23)C(O)=O)c1O OS(=O)(=O)c1ccc2ccccc2c1 Oc1c(cc(cc1N(=O)=O)N(=O)=O)N(=O)=O
  NC(CO)(CO)CO CNCC(O)C(O)C(O)C(O)CO NC1CCCCC1 C1CCC(CC1)NC1CCCCC1 CCN(CC)CC OCCNCCO`;

let counterIons: Set<string> | undefined;

function isCounterIon({ stereocentres, stereobonds, ...flat }: Molecule): boolean {
  counterIons ??= new Set(COUNTER_IONS.split(/\s+/).map((smiles) => toSmiles(fromSmiles(smiles))));
  return counterIons.has(toSmiles(flat));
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

export function chooseParent(parts: Molecule[]): Molecule {
  const organic = (part: Molecule) => Number(part.elements.includes('C'));
  const nonMetal = (part: Molecule) => Number(part.elements.some((symbol) => !element(symbol).metal));
  const heavyAtoms = (part: Molecule) => part.elements.filter((symbol) => symbol !== 'H').length;
  return parts.toSorted(
    (a, b) =>
      Number(isComplex(b)) - Number(isComplex(a)) ||
      organic(b) - organic(a) ||
      nonMetal(b) - nonMetal(a) ||
      Number(isCounterIon(a)) - Number(isCounterIon(b)) ||
      heavyAtoms(b) - heavyAtoms(a) ||
      monoisotopicMass(b) - monoisotopicMass(a) ||
      (toSmiles(a) < toSmiles(b) ? -1 : 1),
  )[0]!;
}

/** Throws unless all that goes with the parent is a counter-ion or a solvent, and no metal or ligand of a complex. */
export function checkNoLooseMetal(parent: Molecule, parts: Molecule[]): void {
  const others = parts.filter((part) => part !== parent && formula(part) !== formula(parent));
  const formsSalts = saltFormers(parent);
  const isLooseMetal = (part: Molecule) => part.elements.some((symbol) => isMetal(symbol) && !formsSalts(symbol));
  const mayBeLigand = (part: Molecule) => (part.elements.includes('C') ? !isCounterIon(part) : formula(part) === 'H3N');
  if (!others.some((part) => isLooseMetal(part) || (isComplex(parent) && mayBeLigand(part)))) return;
  const metals = parts.flatMap(({ elements }) => elements.filter((symbol) => isMetal(symbol) && !formsSalts(symbol)));
  throw new InputError(
    `It is a metal complex of ${[...new Set(metals)].join(' and ')} that is written in pieces, so its shape is not known. ` +
      'Draw the bonds to the metal, as in N->[Pt](<-N)(Cl)Cl. If the metal is only a counter-ion, leave it out.',
  );
}
