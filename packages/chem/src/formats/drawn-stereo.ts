import { add, cross, direction, distance, dot, norm, subtract, unit } from '../vector.ts';
import { neighbours } from '../graph/graph.ts';
import { possibleStereo, stereocentre, type Stereo, type Stereobond, type Stereocentre } from '../graph/stereo.ts';
import type { Molecule, Vector } from '../molecule.ts';
import type { ConnectionTable } from './connection-table.ts';

const NO_VOLUME = 0.05;
const COLLINEAR = 0.05;

function drawnCentre({ atoms, bonds }: ConnectionTable, centre: number, around: number[]): Stereocentre[] {
  const marks = new Map(bonds.filter(({ from }) => from === centre).map(({ to, mark }) => [to, mark]));
  const drawn = around.filter((atom) => atoms[atom]);
  if (drawn.length < 3 || [...marks.values()].includes('either')) return [];
  const { position, parity } = atoms[centre]!;
  if (drawn.every((atom) => distance(atoms[atom]!.position, position) === 0)) {
    // Parity 1: with a hydrogen or the last atom behind, the other three run clockwise.
    const order = around.toSorted((a, b) => Number(atoms[a]?.symbol === 'H') - Number(atoms[b]?.symbol === 'H'));
    const hydrogenLast = drawn.length < around.length ? around : order;
    return parity === 1 || parity === 2 ? [stereocentre(centre, hydrogenLast, parity === 2)] : [];
  }
  const lift = (atom: number) => ({ up: 1, down: -1 })[marks.get(atom) as string] ?? 0;
  const [a, b, c, d = [0, 0, 0] as Vector] = drawn.map((atom) =>
    add(direction(position, atoms[atom]!.position), [0, 0, lift(atom)]),
  );
  const volume = dot(subtract(a!, d), cross(subtract(b!, d), subtract(c!, d)));
  return Math.abs(volume) > NO_VOLUME ? [stereocentre(centre, around, volume > 0)] : [];
}

function drawnBond({ atoms, bonds }: ConnectionTable, adjacent: number[][], b: number, c: number): Stereobond[] {
  const open = bonds.some(
    ({ from, to, mark }) =>
      mark === 'either' && (from === b || from === c) && (to === b || to === c || adjacent[from]!.length <= 3),
  );
  if (open || distance(atoms[b]!.position, atoms[c]!.position) === 0) return [];
  const axis = direction(atoms[b]!.position, atoms[c]!.position);
  const [first, last] = [b, c].map((end) =>
    adjacent[end]!.filter((atom) => atoms[atom] && atom !== b && atom !== c)
      .map((atom) => ({ atom, side: cross(axis, direction(atoms[end]!.position, atoms[atom]!.position)) }))
      .sort((x, y) => norm(y.side) - norm(x.side))
      .find(({ side }) => norm(side) > COLLINEAR),
  );
  return first && last
    ? [{ atoms: [first.atom, b, c, last.atom], cis: dot(unit(first.side), unit(last.side)) > 0 }]
    : [];
}

/** The configurations that a drawing shows. They are taken as drawn, whatever its chiral flag says. */
export function drawnStereo(molecule: Molecule, table: ConnectionTable): Stereo {
  const adjacent = neighbours(molecule);
  const { stereocentres, stereobonds } = possibleStereo(molecule);
  return {
    stereocentres: stereocentres.flatMap(([centre]) => drawnCentre(table, centre, adjacent[centre]!)),
    stereobonds: stereobonds.flatMap(({ atoms: [, b, c] }) => drawnBond(table, adjacent, b, c)),
  };
}
