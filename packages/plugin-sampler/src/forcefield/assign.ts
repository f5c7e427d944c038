import { neighbours, NodeFailure, rdkitProgram, valences, type Context, type Molecule } from '@ccsflow/backend-kit';
import { withGenericTerms } from './generic.ts';
import { carryBack, standInFor } from './stand-in.ts';
import { mmffTerms, type Terms } from './terms.ts';

export interface ForceField {
  terms: Terms;
  /** The elements of the atoms that MMFF94 lacks, which have generic terms. */
  genericElements: string[];
}

/** The most neighbours that MMFF94 allows each of its elements, as a bonded atom or as a bare ion. */
// prettier-ignore
const MOST_NEIGHBOURS: Record<string, number> = {
  H: 1, C: 4, N: 4, O: 3, F: 1, Si: 4, P: 4, S: 4, Cl: 4, Br: 1, I: 1,
  Li: 0, Na: 0, K: 0, Mg: 0, Ca: 0, Fe: 0, Cu: 0, Zn: 0,
};
const USUAL_VALENCE: Record<string, number> = { H: 1, C: 4, N: 3, O: 2, F: 1, Cl: 1, Br: 1, I: 1, S: 2 };

/** A site is sampled soon after it is folded, with the same terms. */
const recent = new Map<string, ForceField>();
const MOST_RECENT = 32;

/** MMFF94, with generic terms for as few atoms as possible. The result is shared, so do not change it. */
export async function assignForceField(molecule: Molecule, context: Context): Promise<ForceField> {
  const { elements, bonds, formalCharges, charge } = molecule;
  const key = JSON.stringify([context.locate(rdkitProgram), elements, bonds, formalCharges, charge]);
  const field = recent.get(key) ?? (await assignAfresh(molecule, context));
  recent.set(key, field);
  if (recent.size > MOST_RECENT) recent.delete(recent.keys().next().value!);
  return field;
}

async function assignAfresh(molecule: Molecule, context: Context): Promise<ForceField> {
  for (const foreign of suspects(molecule)) {
    const standIn = standInFor(molecule, foreign);
    const found = await mmffTerms(standIn, context);
    if (!found) continue;
    const terms =
      foreign.size === 0 ? found : withGenericTerms(molecule, foreign, carryBack(molecule, foreign, standIn, found));
    const genericElements = [...new Set([...foreign].map((atom) => molecule.elements[atom]!))].sort();
    return { terms: withWholeCharge(molecule, terms), genericElements };
  }
  throw new NodeFailure('No force field could be set up for this structure.');
}

/** RDKit does not say which atom it failed to type. These are ever wider guesses, and the last cannot fail. */
function suspects(molecule: Molecule): Set<number>[] {
  const { elements, formalCharges } = molecule;
  const [adjacent, valence] = [neighbours(molecule), valences(molecule)];
  const unknown = (atom: number) => adjacent[atom]!.length > (MOST_NEIGHBOURS[elements[atom]!] ?? -1);
  const oddValence = (atom: number) => valence[atom]! - formalCharges[atom]! !== USUAL_VALENCE[elements[atom]!];
  const charged = (atom: number) => formalCharges[atom] !== 0;
  const guesses = [[unknown], [unknown, oddValence], [unknown, oddValence, charged], [() => true]];
  return guesses.map((tests) => new Set([...elements.keys()].filter((atom) => tests.some((test) => test(atom)))));
}

/** MMFF94 has no type for some charged atoms, carbanions and radical ions among them, and takes them as neutral. */
function withWholeCharge(molecule: Molecule, terms: Terms): Terms {
  const missing = molecule.charge - terms.charges.reduce((sum, charge) => sum + charge, 0);
  if (Math.abs(missing) < 0.01) return terms;
  const atoms = [...molecule.elements.keys()];
  const written = atoms.filter((atom) => molecule.formalCharges[atom]! * missing > 0);
  const overlooked = written.filter((atom) => terms.ionicCharges[atom] === 0);
  const owners = [overlooked, written, atoms].find((candidates) => candidates.length > 0)!;
  const added = (charge: number, atom: number) => charge + (owners.includes(atom) ? missing / owners.length : 0);
  return { ...terms, charges: terms.charges.map(added), ionicCharges: terms.ionicCharges.map(added) };
}
