import { withHydrogenOn } from '../geometry/placement.ts';
import { shiftBondOrder, shiftCharge } from '../graph/edit.ts';
import type { Molecule } from '../molecule.ts';
import { acidAt, ACIDS } from './acidity.ts';
import { baseAt, BASES, USUAL_BASE } from './basicity.ts';
import { cationStability } from './carbocation.ts';
import { detach, type Change, type Site } from './change.ts';
import { electricPotential, solvationOfAnion, solvationOfCation } from './environment.ts';
import { resonanceOfAcid, resonanceOfBase } from './resonance.ts';
import { Surroundings } from '../graph/surroundings.ts';

/** How far a group's pKa moves for each kJ/mol that its neighbours add in the gas phase. Water hides most of it. */
const PKA_PER_KJ = 0.06;
/** The ease of losing a hydride from an unsaturated carbon, in kJ/mol, on the scale of `cationStability`. */
const HYDRIDE_LOSS = { aldehyde: 80, alkeneOrArene: -150 };
/** The least proton affinity, in kJ/mol, of a group that stays protonated beside a metal salt: proline's has it. */
const SALT_BRIDGE_BASE = 950;

function protonated(near: Surroundings, atom: number): Change {
  const opensBond = near.is(atom, 'C') && near.charge(atom) === 0;
  const cation = opensBond ? near.partner(atom)! : atom;
  const opened = opensBond ? shiftBondOrder(near.molecule, atom, cation, -1) : near.molecule;
  const molecule = shiftCharge(withHydrogenOn(opened, atom), cation, 1);
  const stereocentres = molecule.stereocentres?.filter(([centre]) => centre !== atom);
  return { molecule: { ...molecule, stereocentres }, removed: [], marks: [{ text: '+H', atoms: [atom] }] };
}

export function protonationSites(molecule: Molecule): Site[] {
  const near = new Surroundings(molecule);
  const repulsion = electricPotential(near);
  return near.atoms.flatMap((atom): Site[] => {
    const base = baseAt(near, atom);
    if (!base) return [];
    const affinity = base.affinity + resonanceOfBase(near, atom, base);
    const typical = BASES[base.group];
    const site = {
      score: affinity + solvationOfCation(near, atom) - repulsion(atom),
      pKa: typical.pKa + PKA_PER_KJ * (affinity - typical.affinity),
      usual: base.group !== 'arene' && base.group !== 'alkene' && base.affinity >= USUAL_BASE,
      onRingCarbon: base.group === 'arene',
    };
    return [{ ...site, atoms: [atom], apply: () => protonated(near, atom) }];
  });
}

/** The loss of a hydrogen that leaves this charge on the atom. */
function hydrogenLoss(near: Surroundings, atom: number, charge: number): Pick<Site, 'atoms' | 'apply'> {
  const hydrogens = near.hydrogens(atom);
  const removed = hydrogens.slice(-1);
  const apply = () => ({
    molecule: shiftCharge(detach(near.molecule, removed), atom, charge),
    removed,
    marks: [{ text: '-H', atoms: [atom] }],
  });
  return { atoms: [atom, ...hydrogens], apply };
}

export function deprotonationSites(molecule: Molecule): Site[] {
  const near = new Surroundings(molecule);
  const attraction = electricPotential(near);
  return near.atoms
    .filter((atom) => !near.is(atom, 'H') && near.hydrogens(atom).length > 0)
    .map((atom) => {
      const acid = acidAt(near, atom);
      const enthalpy = acid.enthalpy - resonanceOfAcid(near, atom, acid);
      const typical = ACIDS[acid.group];
      return {
        ...hydrogenLoss(near, atom, -1),
        score: attraction(atom) + solvationOfAnion(near, atom) - enthalpy,
        pKa: typical.pKa + PKA_PER_KJ * (enthalpy - typical.enthalpy),
        usual: !near.is(atom, 'C'),
      };
    });
}

export function hydrideSites(molecule: Molecule): Site[] {
  const near = new Surroundings(molecule);
  const ease = (atom: number) => {
    if (near.piBonds(atom) === 0) return cationStability(near, atom, -1);
    return near.oxo(atom) ? HYDRIDE_LOSS.aldehyde : HYDRIDE_LOSS.alkeneOrArene;
  };
  return near.atoms
    .filter((atom) => near.is(atom, 'C', 'Si', 'B') && near.hydrogens(atom).length > 0)
    .map((atom) => ({ ...hydrogenLoss(near, atom, 1), score: ease(atom), usual: false }));
}

/** The molecule as it is, and then as a zwitterion, if it has both a strong acid and a strong base. */
export function saltBridgeSites(molecule: Molecule): Site[] {
  const asGiven: Site = { atoms: [0], score: 0, usual: true, apply: () => ({ molecule, removed: [], marks: [] }) };
  const best = (sites: Site[]) => sites.sort((a, b) => b.score - a.score)[0];
  const near = new Surroundings(molecule);
  const base = best(protonationSites(molecule).filter(({ atoms }) => near.is(atoms[0], 'N')));
  const acid = best(deprotonationSites(molecule).filter(({ pKa }) => pKa! <= ACIDS.carboxylicAcid.pKa));
  if (!base || !acid || base.score < SALT_BRIDGE_BASE || near.atoms.some((atom) => near.netCharge(atom)))
    return [asGiven];
  const apply = () => {
    const cation = base.apply();
    const anion = hydrogenLoss(new Surroundings(cation.molecule), acid.atoms[0], -1).apply();
    return { ...anion, marks: [...anion.marks, ...cation.marks] };
  };
  return [asGiven, { ...asGiven, apply }];
}
