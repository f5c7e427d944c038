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
  const fragmentOf = adjacent.map(() => -1);
  const found: number[][] = [];
  for (let start = 0; start < adjacent.length; start++) {
    if (fragmentOf[start] === -1) {
      fragmentOf[start] = found.push([]) - 1;
      const reached = [start];
      for (const atom of reached) {
        for (const next of adjacent[atom]!) {
          if (fragmentOf[next] !== -1) continue;
          fragmentOf[next] = fragmentOf[start]!;
          reached.push(next);
        }
      }
    }
    found[fragmentOf[start]!]!.push(start);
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
  const cameFrom = new Array<number | undefined>(adjacent.length);
  cameFrom[a] = a;
  for (let shell = [a], size = 2; shell.length > 0 && size <= largest; size++) {
    const nextShell: number[] = [];
    for (const atom of shell) {
      for (const next of adjacent[atom]!) {
        if (cameFrom[next] !== undefined || (atom === a && next === b)) continue;
        cameFrom[next] = atom;
        nextShell.push(next);
      }
      if (cameFrom[b] === undefined) continue;
      const ring = [b];
      while (ring.length < size) ring.push(cameFrom[ring.at(-1)!]!);
      return ring;
    }
    shell = nextShell;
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
