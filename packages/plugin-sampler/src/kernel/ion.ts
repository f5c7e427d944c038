// Describes a molecule as kernel/src/job.zig's `Ion`. The kernel reads values by position, so the order of keys matters.
import { bondDistances, element, fragments, neighbours, type Molecule } from '@ccsflow/backend-kit';
import type { Limit, Terms } from '../forcefield/terms.ts';
import { cornersOf, pyramidsOf, rotorsOf, type Joint } from './moves.ts';

type Neighbours = number[][];

/** Å³, for atoms in molecules. */
// prettier-ignore
const POLARISABILITY: Record<string, number> = {
  H: 0.39, Li: 0.03, C: 1.06, N: 1, O: 0.6, F: 0.3, Na: 0.15,
  P: 1.5, S: 2.9, Cl: 2.3, K: 0.8, Br: 3, I: 5.4,
};
const OTHER_POLARISABILITY = 2;
/** Daltons. Heavy hydrogens and light heavy atoms vibrate alike, which allows the longest time step. */
const MASS = { hydrogen: 4, other: 12 };
/** Å. How near the centre of a gas molecule comes to an atom. */
const SHADOW_RADIUS = { hydrogen: 2.2, secondRow: 2.9, heavier: 3.3 };
const BINDING_ELEMENTS = ['N', 'O', 'S', 'F', 'Cl', 'Br', 'I'];
/** Å. A stretched chain gains this much with each bond. */
const REACH_PER_BOND = 1.25;
/** Å of room that loose fragments have beyond touching. On hot rungs they would evaporate. */
const TETHER_SLACK = 5;

export function kernelIon(molecule: Molecule, terms: Terms): object {
  const adjacent = neighbours(molecule);
  const lengths = new Map<string, number>();
  for (const { atoms, length } of terms.bonds) lengths.set(`${atoms}`, length).set(`${atoms.toReversed()}`, length);
  return {
    atoms: atomsOf(molecule, adjacent, terms),
    contacts: list(terms.contacts.map(list)),
    bonds: list(terms.bonds.map(({ atoms, length, stiffness }) => [atoms, length, stiffness])),
    angles: list(
      terms.angles.map(({ atoms, atoms: [a, centre, b], rest, stiffness, couplings }) => {
        const arms = [lengths.get(`${a},${centre}`), lengths.get(`${b},${centre}`)];
        return [atoms, rest, stiffness, arms, couplings, yields(molecule, adjacent, atoms)];
      }),
    ),
    bends: list(terms.bends.map(({ atoms, stiffness }) => [atoms, stiffness])),
    torsions: list(terms.torsions.map(({ atoms, barriers, fixed }) => [atoms, barriers, !fixed])),
    limits: list(
      [...(terms.limits ?? []), ...tethers(adjacent)].map((term) => [
        term.atoms,
        term.least,
        term.most,
        term.stiffness,
      ]),
    ),
    stereocentres: list(molecule.stereocentres ?? []),
    stereobonds: list((molecule.stereobonds ?? []).map(({ atoms, cis }) => [atoms, cis])),
    rotors: list(rotorsOf(molecule, adjacent, terms)),
    corners: list(cornersOf(adjacent, terms).map((corner) => corner.map(kernelJoint))),
    pyramids: list(pyramidsOf(molecule, adjacent).map(kernelJoint)),
  };
}

function kernelJoint({ atom, ends, branches }: Joint): unknown[] {
  return [atom, ends, list(branches)];
}

/** The kernel reads a list's length before its items. */
export function list(items: readonly unknown[]): unknown[] {
  return [items.length, items];
}

function atomsOf(molecule: Molecule, adjacent: Neighbours, { kinds, charges, ionicCharges }: Terms): unknown[] {
  // The fields of a zwitterion's opposite charges largely cancel, so only the net charge polarises.
  const netShare = Math.abs(molecule.charge) / (ionicCharges.reduce((sum, charge) => sum + Math.abs(charge), 0) || 1);
  return list(
    molecule.elements.map((symbol, atom) => {
      const ionic = Math.abs(ionicCharges[atom]!);
      const heavyRadius = element(symbol).atomicNumber > 11 ? SHADOW_RADIUS.heavier : SHADOW_RADIUS.secondRow;
      return {
        kind: kinds[atom],
        role: roleOf(molecule, adjacent, atom),
        charge: charges[atom],
        ionicCharge: ionicCharges[atom],
        polarising: netShare * ionic * Math.max(1, ionic),
        polarisability: POLARISABILITY[symbol] ?? OTHER_POLARISABILITY,
        mass: symbol === 'H' ? MASS.hydrogen : MASS.other,
        radius: symbol === 'H' ? SHADOW_RADIUS.hydrogen : heavyRadius,
      };
    }),
  );
}

/** A bare metal ion counts as a donor, since it binds as a polar hydrogen does. */
function roleOf({ elements }: Molecule, adjacent: Neighbours, atom: number): string {
  const symbol = elements[atom]!;
  const heavy = symbol === 'H' ? (adjacent[atom]![0] ?? atom) : atom;
  if (elements[heavy] === 'C') return adjacent[heavy]!.length === 4 ? 'greasy' : 'other';
  if (symbol === 'H' || (element(symbol).metal && adjacent[atom]!.length === 0)) return 'donor';
  return BINDING_ELEMENTS.includes(symbol) ? 'acceptor' : 'other';
}

/** Whether an angle opens when a crowded group turns, a ring puckers or an amine inverts. */
function yields({ elements }: Molecule, adjacent: Neighbours, [a, centre, b]: [number, number, number]): boolean {
  if (elements[centre] === 'N' && adjacent[centre]!.length === 3) return true;
  return adjacent[centre]!.length === 4 && elements[a] !== 'H' && elements[b] !== 'H';
}

/** A slack leash from the middle of each loose fragment to the middle of the largest. */
function tethers(adjacent: Neighbours): Limit[] {
  const parts = fragments(adjacent).sort((a, b) => b.length - a.length);
  if (parts.length === 1) return [];
  const [host, ...guests] = parts.map((atoms) =>
    atoms
      .map((atom) => ({ atom, reach: REACH_PER_BOND * Math.max(...bondDistances(adjacent, atom).values()) }))
      .reduce((best, next) => (next.reach < best.reach ? next : best)),
  );
  return guests.map(({ atom, reach }) => {
    return { atoms: [host!.atom, atom], least: 0, most: host!.reach + reach + TETHER_SLACK, stiffness: 10 };
  });
}
