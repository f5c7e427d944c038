import {
  fragments,
  neighbours,
  NodeFailure,
  parseAdduct,
  Type,
  type Molecule,
  type Static,
  type Vector,
} from '@ccsflow/backend-kit';
import { mean, sum } from 'd3-array';
import { countGroups } from './groups.ts';

/** What the correction knows of an ion, apart from its computed cross section. */
export const Description = Type.Object({
  kind: Type.String({ description: 'How the ion gets its charge.' }),
  elements: Type.Array(Type.String()),
  hypervalent: Type.Array(Type.String(), { description: 'Elements with more neighbours than the force fields know.' }),
  atoms: Type.Integer(),
  charge: Type.Integer(),
  groups: Type.Record(Type.String(), Type.Number(), { description: 'Counts of atom types, averaged over the sites.' }),
  shape: Type.Record(Type.String(), Type.Number(), { description: 'Averaged over the ensemble.' }),
});
export type Description = Static<typeof Description>;

/** `weights` add up to 1. */
export function describeIon(molecules: readonly Molecule[], weights: readonly number[], adduct: string): Description {
  const main = molecules[weights.indexOf(Math.max(...weights))]!;
  const bySite = new Map<string, Record<string, number>>();
  const groupsOf = (molecule: Molecule) => {
    const key = `${molecule.bonds}|${molecule.formalCharges}`;
    if (!bySite.has(key)) bySite.set(key, countGroups(molecule));
    return bySite.get(key)!;
  };
  return {
    kind: kindOf(main, adduct),
    elements: [...new Set(main.elements)].sort(),
    hypervalent: hypervalentElements(main),
    atoms: main.elements.length,
    charge: main.charge,
    groups: average(molecules.map(groupsOf), weights),
    shape: average(molecules.map(shapeOf), weights),
  };
}

function kindOf(molecule: Molecule, adduct: string): string {
  if (Math.abs(molecule.charge) !== 1) return 'multiply charged';
  const { molecules, terms } = parseAdduct(adduct);
  const losesWater = terms.some(({ group, count }) => group.name === 'H2O' && count < 0);
  const [, guest, ...more] = fragments(neighbours(molecule)).sort((a, b) => b.length - a.length);
  if (molecules > 1 || more.length > 0) return 'cluster';
  if (!guest) return losesWater ? 'water loss' : molecule.charge > 0 ? 'protonated' : 'deprotonated';
  if (molecule.charge < 0) return guest.length <= 8 ? 'anion adduct' : 'cluster';
  const formula = guest
    .map((atom) => molecule.elements[atom])
    .sort()
    .join('');
  if (formula === 'HHHHN') return 'ammonium adduct';
  return guest.length === 1 ? 'metal adduct' : 'cluster';
}

function hypervalentElements(molecule: Molecule): string[] {
  const adjacent = neighbours(molecule);
  const most = (symbol: string) => (['Cl', 'Br', 'I'].includes(symbol) ? 1 : 4);
  return [...new Set(molecule.elements.filter((symbol, atom) => adjacent[atom]!.length > most(symbol)))].sort();
}

function shapeOf({ coordinates, partialCharges, charge, formalCharges }: Molecule): Record<string, number> {
  if (!coordinates || !partialCharges) throw new NodeFailure('Every molecule needs coordinates and partial charges.');
  const axes = [0, 1, 2] as const;
  const centre = axes.map((axis) => mean(coordinates, (point) => point[axis]));
  const points = coordinates.map((point) => axes.map((axis) => point[axis] - centre[axis]!) as Vector);
  const moment = (a: 0 | 1 | 2, b: 0 | 1 | 2) => mean(points, (point) => point[a] * point[b])!;
  const radius2 = moment(0, 0) + moment(1, 1) + moment(2, 2) || 1;
  const squares = sum(axes, (a) => sum(axes, (b) => moment(a, b) ** 2));
  const dipole = axes.map((axis) => sum(points, (point, atom) => point[axis] * partialCharges.values[atom]!));

  const carriers = points.filter((_, atom) => formalCharges[atom]! * charge > 0);
  const crowd = ([x, y, z]: Vector) =>
    sum(points, ([u, v, w]) => Math.exp(-((x - u) ** 2 + (y - v) ** 2 + (z - w) ** 2) / 16));
  return {
    // 0 for a sphere, 1/4 for a disc, 1 for a rod.
    anisotropy: (1.5 * squares) / radius2 ** 2 - 0.5,
    // How far the centre of charge lies from the middle, in radii of gyration.
    eccentricity: Math.hypot(...dipole) / Math.sqrt(radius2) / Math.max(1, Math.abs(charge)),
    polarity: mean(partialCharges.values, (value) => value ** 2)!,
    // About how many atoms lie within 4 Å of the charge.
    burial: mean(carriers, crowd) ?? 0,
  };
}

function average(records: Record<string, number>[], weights: readonly number[]): Record<string, number> {
  const total: Record<string, number> = {};
  records.forEach((record, index) => {
    for (const [name, value] of Object.entries(record)) total[name] = (total[name] ?? 0) + weights[index]! * value;
  });
  return total;
}
