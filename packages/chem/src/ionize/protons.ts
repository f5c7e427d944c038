import { distance } from '../geometry/vector.ts';
import { withHydrogenOn } from '../geometry/placement.ts';
import { shiftBondOrder, shiftCharge } from '../graph/edit.ts';
import { bondDistances } from '../graph/graph.ts';
import type { Molecule } from '../molecule.ts';
import { deprotonationEnthalpy } from './acidity.ts';
import { cationStability, protonAffinity, USUAL_BASE } from './basicity.ts';
import { detach, type Site } from './change.ts';
import { Surroundings } from './surroundings.ts';

/** Coulomb's constant in kJ Å/mol, screened by the molecule. */
const COULOMB = 500;

/** Gives the energy of a positive charge on an atom, among the charges that are there already. */
function potential(near: Surroundings): (atom: number) => number {
  const { coordinates } = near.molecule;
  const sources = near.atoms
    .filter((source) => near.netCharge(source) !== 0)
    .map((source) => ({ source, steps: bondDistances(near.adjacent, source) }));
  return (atom) =>
    sources.reduce((energy, { source, steps }) => {
      const apart = coordinates ? distance(coordinates[atom]!, coordinates[source]!) : 1 + 1.1 * (steps.get(atom) ?? 8);
      return source === atom ? energy : energy + (COULOMB * near.charge(source)) / Math.max(apart, 4);
    }, 0);
}

export function protonationSites(molecule: Molecule): Site[] {
  const near = new Surroundings(molecule);
  const repulsion = potential(near);
  return near.atoms.flatMap((atom): Site[] => {
    const affinity = protonAffinity(near, atom);
    if (affinity === undefined) return [];
    const opensBond = near.is(atom, 'C') && near.charge(atom) === 0;
    const apply = () => {
      const cation = opensBond ? near.partner(atom)! : atom;
      const opened = opensBond ? shiftBondOrder(molecule, atom, cation, -1) : molecule;
      const protonated = shiftCharge(withHydrogenOn(opened, atom), cation, 1);
      const stereocentres = protonated.stereocentres?.filter(([centre]) => centre !== atom);
      return { molecule: { ...protonated, stereocentres }, removed: [], marks: [{ text: '+H', atoms: [atom] }] };
    };
    return [{ atoms: [atom], score: affinity - repulsion(atom), usual: !opensBond && affinity >= USUAL_BASE, apply }];
  });
}

function hydrogenLoss(near: Surroundings, atom: number, charge: number, score: number, usual: boolean): Site[] {
  const hydrogens = near.is(atom, 'H') ? [] : near.hydrogens(atom);
  const removed = hydrogens.slice(-1);
  const apply = () => ({
    molecule: shiftCharge(detach(near.molecule, removed), atom, charge),
    removed,
    marks: [{ text: '-H', atoms: [atom] }],
  });
  return hydrogens.length > 0 ? [{ atoms: [atom, ...hydrogens], score, usual, apply }] : [];
}

export function deprotonationSites(molecule: Molecule): Site[] {
  const near = new Surroundings(molecule);
  const attraction = potential(near);
  return near.atoms
    .filter((atom) => near.hydrogens(atom).length > 0)
    .flatMap((atom) =>
      hydrogenLoss(near, atom, -1, attraction(atom) - deprotonationEnthalpy(near, atom), !near.is(atom, 'C')),
    );
}

export function hydrideSites(molecule: Molecule): Site[] {
  const near = new Surroundings(molecule);
  return near.atoms
    .filter((atom) => near.is(atom, 'C', 'Si', 'B'))
    .flatMap((atom) => {
      const score = near.piBonds(atom) === 0 ? cationStability(near, atom, -1) : near.oxo(atom) ? 80 : -150;
      return hydrogenLoss(near, atom, 1, score, false);
    });
}
