// The ways in which a molecule closes its shell again after a group has left it.
import { distance } from '../vector.ts';
import { shiftBondOrder, shiftCharge } from '../graph/edit.ts';
import { bondDistances, smallestRing } from '../graph/graph.ts';
import { detach, type Change } from './change.ts';
import { Surroundings } from '../graph/surroundings.ts';

/** What favours a new double bond, in kJ/mol. */
const DOUBLE_BOND = { eachSubstituent: 5, eachConjugated: 15, toHeteroatom: 25 };
/** What works against one, in kJ/mol. The first two count for each π bond that its atoms have already. */
const STRAIN = { cumulated: 40, cumulatedInRing: 200, bridgehead: 10 };
/** What favours a new ring, in kJ/mol. */
const RING = { fromAcyl: 50, fromAlkyl: 20, toNitrogen: 20, toAcylatedAtom: -40 };
const SMALL_RING = 8;
const DESATURATIONS = 3;
/** As a distance in bonds. */
const VINYL_CATION = 30;
/** Ångström from which an optimisation can close a bond. */
const WITHIN_REACH = 3;

export interface Route {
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
  const ring = smallestRing(near.adjacent, a, b, SMALL_RING);
  const isBridgehead = (atom: number) =>
    near.heavy(atom).filter((n) => smallestRing(near.adjacent, atom, n, SMALL_RING)).length > 2;
  if (!ring) return piBonds * STRAIN.cumulated;
  return piBonds * STRAIN.cumulatedInRing + (isBridgehead(a) || isBridgehead(b) ? STRAIN.bridgehead : 0);
}

/** Takes two hydrogens from one of the bonds nearest to `atom` that have them. */
export function desaturations(change: Change, atom: number): Change[] {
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

/** The neutral molecules that the cation gives by losing a proton next to its charge. */
export function eliminations(cation: Change, host: number): Route[] {
  const near = new Surroundings(cation.molecule);
  return near
    .heavy(host)
    .filter((next) => near.hydrogens(next).length > 0 && near.piBonds(next) < 2)
    .map((next) => {
      const change = withDoubleBond(cation, host, next, near.hydrogens(next).slice(0, 1));
      const conjugated = near.heavy(next, host).filter((other) => near.piBonds(other) > 0).length;
      const score =
        DOUBLE_BOND.eachSubstituent * near.heavy(next).length +
        DOUBLE_BOND.eachConjugated * conjugated +
        (near.is(next, 'C') ? 0 : DOUBLE_BOND.toHeteroatom);
      return {
        change: { ...change, molecule: shiftCharge(change.molecule, host, -1) },
        score: score - strain(near, host, next),
      };
    });
}

/** The lactones, lactams, ethers and amines that the cation gives by closing a ring of five or six atoms. */
export function cyclisations(cation: Change, host: number): Route[] {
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
    let score = near.oxo(host) > 0 ? RING.fromAcyl : RING.fromAlkyl;
    if (near.is(atom, 'N')) score += RING.toNitrogen;
    if (acylated) score += RING.toAcylatedAtom;
    return [{ change, score }];
  });
}

/** Whether a bond between these atoms would close a ring of five or six that is at most fused to another. */
function couldJoin(near: Surroundings, a: number, b: number): boolean {
  const { coordinates } = near.molecule;
  if (coordinates && distance(coordinates[a]!, coordinates[b]!) > WITHIN_REACH) return false;
  const path = near.adjacent[a]!.includes(b) ? [] : (smallestRing(near.adjacent, a, b, 6) ?? []);
  return path.length >= 5 && path.slice(1).filter((member, index) => near.isRingBond(member, path[index]!)).length <= 2;
}

/** Takes two hydrogens from as near to `atom` as it can: by a plain double bond, or else by a new ring. */
export function dehydrogenated(change: Change, atom: number): Change | undefined {
  const near = new Surroundings(change.molecule);
  const ends = [...bondDistances(near.adjacent, atom).keys()].filter(
    (end) => near.is(end, 'C', 'N') && near.hydrogens(end).length > 0 && near.charge(end) === 0,
  );
  const pairs = ends.flatMap((b, index) => ends.slice(0, index).map((a) => [a, b] as const));
  const hydrogensOf = (pair: readonly number[]) => pair.map((end) => near.hydrogens(end)[0]!);
  const bonded = pairs.find(([a, b]) => near.adjacent[a]!.includes(b) && strain(near, a, b) === 0);
  if (bonded) return withDoubleBond(change, ...bonded, hydrogensOf(bonded));
  const apart = pairs.find(([a, b]) => couldJoin(near, a, b));
  if (!apart) return undefined;
  const molecule = detach({ ...change.molecule, bonds: [...change.molecule.bonds, [...apart, 1]] }, hydrogensOf(apart));
  return { ...change, molecule, removed: [...change.removed, ...hydrogensOf(apart)] };
}
