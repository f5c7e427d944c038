import type { Loss } from '../adducts/groups.ts';
import { withHydrogenOn } from '../geometry/placement.ts';
import { distance } from '../geometry/vector.ts';
import { shiftBondOrder, shiftCharge } from '../graph/edit.ts';
import { bondDistances, smallestRing } from '../graph/graph.ts';
import type { Molecule } from '../molecule.ts';
import { cationStability } from './basicity.ts';
import { detach, type Change, type Site } from './change.ts';
import { protonationSites } from './protons.ts';
import { Surroundings } from './surroundings.ts';

/** The proton affinity at which a site holds the proton as well as a plain carbocation does. */
const CARBOCATION = 840;
const ROUTES_PER_GROUP = 2;
const DESATURATIONS = 3;
/** As a distance in bonds. */
const VINYL_CATION = 30;
/** Ångström from which an optimisation can close a bond. */
const WITHIN_REACH = 3;

interface Route {
  change: Change;
  score: number;
}

function withDoubleBond(change: Change, a: number, b: number, hydrogens: number[]): Change {
  const molecule = shiftBondOrder(detach(change.molecule, hydrogens), a, b, 1);
  return { ...change, molecule, removed: [...change.removed, ...hydrogens] };
}

/** Zero for a plain single bond, and large for one in a small ring that would become cumulated or triple. */
function strain(near: Surroundings, a: number, b: number): number {
  const piBonds = near.piBonds(a) + near.piBonds(b);
  const ring = smallestRing(near.adjacent, a, b, 8);
  const isBridgehead = (atom: number) =>
    near.heavy(atom).filter((n) => smallestRing(near.adjacent, atom, n, 8)).length > 2;
  return piBonds * (ring ? 200 : 40) + (ring && (isBridgehead(a) || isBridgehead(b)) ? 10 : 0);
}

/** Takes two hydrogens from one of the bonds nearest to `atom` that have them. */
function desaturations(change: Change, atom: number): Change[] {
  const near = new Surroundings(change.molecule);
  const steps = bondDistances(near.adjacent, atom);
  const eligible = (end: number) => steps.has(end) && near.is(end, 'C', 'N') && near.hydrogens(end).length;
  const cost = ([a, b]: number[]) =>
    steps.get(a!)! + steps.get(b!)! + strain(near, a!, b!) + (a === atom || b === atom ? VINYL_CATION : 0);
  return change.molecule.bonds
    .filter(([a, b, order]) => order < 3 && eligible(a) && eligible(b))
    .sort((x, y) => cost(x) - cost(y))
    .slice(0, DESATURATIONS)
    .map(([a, b]) => withDoubleBond(change, a, b, [near.hydrogens(a)[0]!, near.hydrogens(b)[0]!]));
}

/** The cations that can stay when the terminal O or N `leaving` goes with an added proton. */
function heterolysis(near: Surroundings, leaving: number, host: number, loss: Loss): Change[] {
  const removed = [leaving, ...near.hydrogens(leaving)];
  const marks = [{ text: `-${loss}`, atoms: [host] }];
  const cation = shiftCharge(detach(near.molecule, removed), host, 1);
  if (near.piBonds(leaving) === 0) return [{ molecule: cation, removed, marks }];
  // A carbonyl oxygen leaves with hydrogens from nearby, as through the enol.
  return near.is(host, 'C') ? desaturations({ molecule: withHydrogenOn(cation, host), removed, marks }, host) : [];
}

/** The neutral molecules that the cation gives by losing a proton next to its charge. */
function eliminations(cation: Change, host: number): Route[] {
  const near = new Surroundings(cation.molecule);
  return near
    .heavy(host)
    .filter((next) => near.hydrogens(next).length > 0 && near.piBonds(next) < 2)
    .map((next) => {
      const change = withDoubleBond(cation, host, next, near.hydrogens(next).slice(0, 1));
      const conjugated = near.heavy(next, host).filter((other) => near.piBonds(other) > 0).length;
      const score = 5 * near.heavy(next).length + 15 * conjugated + (near.is(next, 'C') ? 0 : 25);
      return {
        change: { ...change, molecule: shiftCharge(change.molecule, host, -1) },
        score: score - strain(near, host, next),
      };
    });
}

/** The lactones, lactams, ethers and amines that the cation gives by closing a ring of five or six atoms. */
function cyclisations(cation: Change, host: number): Route[] {
  const near = new Surroundings(cation.molecule);
  const { bonds, coordinates, stereobonds = [] } = cation.molecule;
  if (!near.is(host, 'C') || near.aromaticRing(host)) return [];
  return [...bondDistances(near.adjacent, host, 5)].flatMap(([atom, steps]) => {
    if (steps < 4 || !near.isDonor(atom) || near.hydrogens(atom).length === 0 || near.charge(atom) !== 0) return [];
    if (coordinates && distance(coordinates[host]!, coordinates[atom]!) > WITHIN_REACH) return [];
    const ring = smallestRing(near.adjacent, host, atom)!;
    const bridges =
      ring.slice(1).filter((member, index) => smallestRing(near.adjacent, member, ring[index]!)).length > 1;
    const stiff =
      ring.some((member) => near.piBonds(member) > 1) ||
      stereobonds.some(({ atoms }) => ring.includes(atoms[1]) && ring.includes(atoms[2]));
    if (bridges || stiff) return [];
    const proton = near.hydrogens(atom).slice(0, 1);
    const closed = detach({ ...cation.molecule, bonds: [...bonds, [host, atom, 1]] }, proton);
    const change = { ...cation, molecule: shiftCharge(closed, host, -1), removed: [...cation.removed, ...proton] };
    const acylated = near.heavy(atom).some((other) => near.oxo(other) > 0);
    return [{ change, score: (near.oxo(host) > 0 ? 50 : 20) + (near.is(atom, 'N') ? 20 : 0) - (acylated ? 40 : 0) }];
  });
}

function easeOfLeaving(near: Surroundings, leaving: number, host: number): number {
  if (near.piBonds(leaving) > 0) return near.heavy(host, leaving).some((next) => near.isDonor(next)) ? -200 : -100;
  if (near.oxo(host) > 0) return near.is(host, 'C') ? 20 : -40;
  return near.piBonds(host) > 0 || !near.is(host, 'C') ? -250 : 40;
}

function decarboxylations(near: Surroundings): Site[] {
  return near.atoms.flatMap((carbon): Site[] => {
    const oxygens = near.heavy(carbon).filter((atom) => near.is(atom, 'O') && near.heavy(atom).length === 1);
    const host = near.heavy(carbon).find((atom) => !oxygens.includes(atom));
    const removed = [carbon, ...oxygens, ...oxygens.flatMap((oxygen) => near.hydrogens(oxygen))];
    const isAcid = near.is(carbon, 'C') && near.oxo(carbon) === 1 && oxygens.length === 2 && removed.length === 4;
    if (!isAcid || host === undefined || removed.some((atom) => near.molecule.isotopes?.[atom])) return [];
    const apply = () => ({
      molecule: withHydrogenOn(detach(near.molecule, removed), host),
      removed,
      marks: [{ text: '-CO2', atoms: [host] }],
    });
    return [{ atoms: [carbon, ...oxygens], score: 10 * near.induction(host), usual: true, apply }];
  });
}

/**
 * The ways to lose a neutral molecule. With `protonated`, a proton is added in the same step: the charge stays where
 * the group left, or a double bond or a ring forms there and the proton goes to the most basic site.
 */
export function lossSites(molecule: Molecule, loss: Loss, protonated: boolean): Site[] {
  const near = new Surroundings(molecule);
  if (loss === 'CO2') return decarboxylations(near);
  const [symbol, valence] = loss === 'H2O' ? ['O', 2] : ['N', 3];
  const canLeave = (atom: number) =>
    near.is(atom, symbol) &&
    !molecule.isotopes?.[atom] &&
    near.heavy(atom).length === 1 &&
    near.piBonds(atom) < 2 &&
    near.charge(atom) === 0 &&
    near.hydrogens(atom).length + near.piBonds(atom) === valence - 1;

  const cations = near.atoms.filter(canLeave).flatMap((leaving) => {
    const host = near.heavy(leaving)[0]!;
    return near.charge(host) === 0
      ? heterolysis(near, leaving, host, loss).map((cation) => ({ leaving, host, cation }))
      : [];
  });

  return cations.flatMap(({ leaving, host, cation }) => {
    const ease = easeOfLeaving(near, leaving, host);
    const site = (score: number, apply: () => Change): Site => ({
      atoms: [leaving, host],
      score,
      usual: ease > -50,
      apply,
    });
    const neutrals = [...eliminations(cation, host), ...cyclisations(cation, host)]
      .sort((a, b) => b.score - a.score)
      .slice(0, ROUTES_PER_GROUP);
    if (!protonated) return neutrals.map(({ change, score }) => site(ease + score, () => change));
    const moved = neutrals.flatMap(({ change, score }) =>
      protonationSites(change.molecule)
        .filter(({ atoms }) => !change.removed.includes(atoms[0]))
        .sort((a, b) => b.score - a.score)
        .slice(0, ROUTES_PER_GROUP)
        .map((base) =>
          site(ease + score + base.score - CARBOCATION, () => {
            const { molecule: ion, marks } = base.apply();
            return { molecule: ion, removed: change.removed, marks: [...change.marks, ...marks] };
          }),
        ),
    );
    const stability = cationStability(new Surroundings(cation.molecule), host, leaving);
    return [site(ease + stability - (near.oxo(host) > 0 ? 0 : 80), () => cation), ...moved];
  });
}
