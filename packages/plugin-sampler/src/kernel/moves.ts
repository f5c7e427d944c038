// Which bonds may turn, and which ring corners and pyramids may flip.
import { bondDistances, ringNeighbours, type Molecule } from '@ccsflow/backend-kit';
import type { Terms } from '../forcefield/terms.ts';

type Neighbours = number[][];

/** An atom, two of its neighbours, and all that hangs on its other bonds. */
export interface Joint {
  atom: number;
  ends: [number, number];
  branches: number[];
}

/** Bonds outside rings, but for those whose turning changes nothing or changes the stereoisomer. */
export function rotorsOf(molecule: Molecule, adjacent: Neighbours, { angles }: Terms): number[][] {
  const linear = new Set(angles.filter(({ rest }) => rest >= Math.PI).map(({ atoms }) => atoms[1]));
  const stated = new Set((molecule.stereobonds ?? []).map(({ atoms }) => `${atoms.slice(1, 3).sort()}`));
  const around = ringNeighbours(adjacent);
  const isLopsided = (end: number, other: number): boolean => {
    const beyond = adjacent[end]!.filter((atom) => atom !== other);
    return areAlike(molecule, adjacent, beyond) ? !linear.has(end) && [1, 2].includes(beyond.length) : true;
  };
  return molecule.bonds
    .filter(([a, b, order]) => order < 3 && isLopsided(a, b) && isLopsided(b, a))
    .filter(([a, b]) => !stated.has(`${[a, b].sort()}`) && !around[a]!.includes(b))
    .map(([a, b]) => [a, b]);
}

/** Three atoms in a row along a ring, whose middle one can swing to the other side. */
export function cornersOf(adjacent: Neighbours, { torsions }: Terms): Joint[][] {
  const rigid = new Set(torsions.filter(({ fixed }) => fixed).flatMap(({ atoms }) => atoms.slice(1, 3)));
  const around = ringNeighbours(adjacent);
  return around.flatMap((ends, middle) => {
    if (ends.length !== 2 || ends.some((end) => around[end]!.length !== 2)) return [];
    const [first, last] = ends as [number, number];
    const [before, after] = ends.map((end) => around[end]!.find((atom) => atom !== middle)!) as [number, number];
    const flat = [first, middle, last].filter((atom) => rigid.has(atom));
    if (before === last || flat.length === 3) return [];
    const row = [before, first, middle, last, after];
    return [[1, 2, 3].map((at) => jointAt(adjacent, row[at]!, [row[at - 1]!, row[at + 1]!]))];
  });
}

/** Amines, ammonium ions that can pass their proton to the other face, and centres with no stated configuration. */
export function pyramidsOf(molecule: Molecule, adjacent: Neighbours): Joint[] {
  const stated = new Set((molecule.stereocentres ?? []).map(([centre]) => centre));
  const around = ringNeighbours(adjacent);
  return adjacent.flatMap((others, atom) => {
    const isAmine = molecule.elements[atom] === 'N' && others.every((other) => adjacent[other]!.length !== 3);
    const isPyramid = others.length === 4 || (others.length === 3 && isAmine);
    if (!isPyramid || stated.has(atom)) return [];
    const inRing = around[atom]!;
    const size = (other: number) => (adjacent[other]!.length === 1 ? 1 : branchOf(adjacent, atom, other).length);
    const [first, second, ...moved] = others.toSorted((a, b) => size(b) - size(a));
    const ends = inRing.length === 2 ? inRing : [first!, second!];
    const swapped = inRing.length === 2 ? others.filter((other) => !inRing.includes(other)) : moved;
    if (inRing.length > 2 || (swapped.length === 2 && areAlike(molecule, adjacent, swapped))) return [];
    return [jointAt(adjacent, atom, ends as [number, number])];
  });
}

/** Whether all are single atoms of one element. */
function areAlike({ elements }: Molecule, adjacent: Neighbours, atoms: number[]): boolean {
  return atoms.every((atom) => adjacent[atom]!.length === 1 && elements[atom] === elements[atoms[0]!]);
}

function jointAt(adjacent: Neighbours, atom: number, ends: [number, number]): Joint {
  const roots = adjacent[atom]!.filter((other) => !ends.includes(other));
  return { atom, ends, branches: roots.flatMap((root) => branchOf(adjacent, atom, root)) };
}

/** The atoms that `root` reaches without passing `atom`. */
function branchOf(adjacent: Neighbours, atom: number, root: number): number[] {
  return [...bondDistances(adjacent.with(atom, []), root).keys()].filter((reached) => reached !== atom);
}
