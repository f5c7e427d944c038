// Finds the parts of a molecule that have a given formula.
import { sum } from 'd3-array';
import { formula } from '../composition.ts';
import type { Surroundings } from '../graph/surroundings.ts';

/** A part of the molecule that hangs on the bond from `host` to `root`. */
export interface LeavingGroup {
  host: number;
  root: number;
  atoms: number[];
  charge: number;
}

/** A part of the molecule that lies between two atoms, as CO does in a ketone. */
export interface Link {
  ends: [number, number];
  atoms: number[];
}

/** Labelled atoms must stay, since the m/z is for the loss of common isotopes. */
function hasFormula({ molecule }: Surroundings, atoms: number[], elements: string[]): boolean {
  if (atoms.length !== elements.length || atoms.some((atom) => molecule.isotopes?.[atom])) return false;
  return formula({ elements: atoms.map((atom) => molecule.elements[atom]!) }) === formula({ elements });
}

/** The atoms on the root's side of a bond outside rings, as far as it takes to tell that there are over `most`. */
function branch(near: Surroundings, host: number, root: number, most: number): number[] {
  const atoms = new Set([root]);
  for (const atom of atoms) {
    if (atoms.size > most) break;
    for (const next of near.adjacent[atom]!) if (next !== host) atoms.add(next);
  }
  return [...atoms];
}

/** The groups of these atoms that hang on one single bond. */
export function groupsOf(near: Surroundings, elements: string[]): LeavingGroup[] {
  const bonds = near.molecule.bonds.filter(([a, b, order]) => order === 1 && !near.isRingBond(a, b));
  return bonds
    .flatMap(([a, b]) => [
      { host: a, root: b },
      { host: b, root: a },
    ])
    .filter(({ host }) => !near.is(host, 'H'))
    .map(({ host, root }) => ({ host, root, atoms: branch(near, host, root, elements.length) }))
    .filter(({ atoms }) => hasFormula(near, atoms, elements))
    .map((group) => ({ ...group, charge: sum(group.atoms.map((atom) => near.charge(atom))) }))
    .sort((x, y) => x.root - y.root);
}

/** The links of these atoms: one or two in a row, each with its hydrogens and terminal atoms. */
export function linksOf(near: Surroundings, elements: string[]): Link[] {
  const inner = near.atoms.filter((atom) => near.heavy(atom).length > 1);
  const rows = inner.flatMap((atom) => [
    [atom],
    ...near
      .heavy(atom)
      .filter((next) => next > atom && inner.includes(next))
      .map((next) => [atom, next]),
  ]);
  const isTerminal = (atom: number) => near.adjacent[atom]!.length === 1;
  return rows.flatMap((row): Link[] => {
    const around = row.flatMap((atom) => near.adjacent[atom]!).filter((atom) => !row.includes(atom));
    const atoms = [...row, ...around.filter(isTerminal)];
    const [first, second, ...more] = around.filter((atom) => !isTerminal(atom));
    if (first === undefined || second === undefined || more.length > 0 || first === second) return [];
    const isHeldFast = [first, second].some((end) => row.includes(near.partner(end) ?? -1));
    const isFit = !isHeldFast && !near.adjacent[first]!.includes(second) && atoms.every((atom) => !near.charge(atom));
    return isFit && hasFormula(near, atoms, elements) ? [{ ends: [first, second], atoms }] : [];
  });
}
