import type { Molecule } from '../molecule.ts';

export type Bond = Molecule['bonds'][number];
export type Connectivity = Pick<Molecule, 'elements' | 'bonds'>;
export type Neighbours = readonly (readonly number[])[];

/** Each atom's neighbours, in ascending order. */
export function neighbours({ elements, bonds }: Connectivity): number[][] {
  const lists = elements.map((): number[] => []);
  for (const bond of bonds) {
    insertInOrder(lists[bond[0]]!, bond[1]);
    insertInOrder(lists[bond[1]]!, bond[0]);
  }
  return lists;
}

/** For the few neighbours of an atom, this is several times as fast as `sort`. */
export function insertInOrder(list: number[], value: number): void {
  let place = list.length;
  for (; place > 0 && list[place - 1]! > value; place--) list[place] = list[place - 1]!;
  list[place] = value;
}

/** The sum of each atom's bond orders. */
export function valences({ elements, bonds }: Connectivity): number[] {
  const totals = elements.map(() => 0);
  for (const bond of bonds) {
    totals[bond[0]]! += bond[2];
    totals[bond[1]]! += bond[2];
  }
  return totals;
}

export function findBond(bonds: readonly Bond[], a: number, b: number): Bond | undefined {
  return bonds.find((bond) => (bond[0] === a && bond[1] === b) || (bond[0] === b && bond[1] === a));
}

/** The connected sets of atoms, each in ascending order. */
export function fragments(adjacent: Neighbours): number[][] {
  const seen = new Set<number>();
  const found: number[][] = [];
  for (const start of adjacent.keys()) {
    if (seen.has(start)) continue;
    const members = new Set([start]);
    for (const atom of members) {
      seen.add(atom);
      for (const next of adjacent[atom]!) members.add(next);
    }
    found.push([...members].sort((a, b) => a - b));
  }
  return found;
}

/** The number of bonds from `start` to each atom that it reaches, nearest first. */
export function bondDistances(adjacent: Neighbours, start: number, furthest = Infinity): Map<number, number> {
  const steps = new Map([[start, 0]]);
  for (const [atom, count] of steps) {
    if (count >= furthest) break;
    for (const next of adjacent[atom]!) if (!steps.has(next)) steps.set(next, count + 1);
  }
  return steps;
}

/** Each atom's neighbours along the bonds that lie in a ring, by Tarjan's search for bridges. */
export function ringNeighbours(adjacent: Neighbours): number[][] {
  const inRings = adjacent.map((): number[] => []);
  const depths = adjacent.map(() => -1);
  /** Returns the least depth that a bond leads back to from this atom or those below it. */
  const visit = (atom: number, parent: number, depth: number): number => {
    depths[atom] = depth;
    let highest = depth;
    for (const next of adjacent[atom]!) {
      if (next === parent || depths[next]! > depth) continue;
      const reached = depths[next] === -1 ? visit(next, atom, depth + 1) : depths[next]!;
      if (reached <= depth) {
        inRings[atom]!.push(next);
        inRings[next]!.push(atom);
      }
      highest = Math.min(highest, reached);
    }
    return highest;
  };
  for (const atom of adjacent.keys()) if (depths[atom] === -1) visit(atom, -1, 0);
  return inRings;
}

/** The atoms of the smallest ring through the bond a-b, if there is one of at most `largest` atoms. */
export function smallestRing(adjacent: Neighbours, a: number, b: number, largest = Infinity): number[] | undefined {
  const reached = new Map([[a, { from: -1, size: 1 }]]);
  for (const [atom, { size }] of reached) {
    if (atom === b) {
      const ring = [];
      for (let member = b; member !== -1; member = reached.get(member)!.from) ring.push(member);
      return ring;
    }
    if (size >= largest) continue;
    for (const next of adjacent[atom]!) {
      if (!reached.has(next) && !(atom === a && next === b)) reached.set(next, { from: atom, size: size + 1 });
    }
  }
  return undefined;
}

/** The single bonds outside rings that have a further heavy atom at each end. */
export function rotatableBonds(molecule: Connectivity): Bond[] {
  const heavy = neighbours(molecule).map((around) => around.filter((atom) => molecule.elements[atom] !== 'H'));
  const isInner = (atom: number) => heavy[atom]!.length > 1;
  return molecule.bonds.filter(
    ([a, b, order]) => order === 1 && isInner(a) && isInner(b) && !smallestRing(heavy, a, b),
  );
}
