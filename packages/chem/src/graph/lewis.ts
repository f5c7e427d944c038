import { sum } from 'd3-array';
import { element, usualIonCharge } from '../elements.ts';
import type { Molecule } from '../molecule.ts';
import { neighbours, type Connectivity, type Neighbours } from './graph.ts';
import { augment, UNMATCHED } from './matching.ts';

// prettier-ignore
const VALENCES: Record<string, number> = {
  H: 1, B: 3, C: 4, Si: 4, Ge: 4, N: 3, P: 3, As: 3, Sb: 3, O: 2, S: 2, Se: 2, Te: 2, F: 1, Cl: 1, Br: 1, I: 1,
};

/** The number of bonds of a neutral atom in its lowest valence. */
export function usualValence(symbol: string): number | undefined {
  return VALENCES[symbol];
}

/** An atom's charge, and the number of π bonds that it needs to have that charge. */
function atomState(elements: readonly string[], adjacent: Neighbours, atom: number): { charge: number; pi: number } {
  const symbol = elements[atom]!;
  const around = adjacent[atom]!;
  const valence = usualValence(symbol);
  if (valence === undefined) {
    return { charge: element(symbol).metal && around.length === 0 ? (usualIonCharge(symbol) ?? 2) : 0, pi: 0 };
  }
  if (symbol === 'H' && around.length === 0) return { charge: 1, pi: 0 };
  const excess = around.length - valence;
  const unsaturated = around.filter(
    (other) => ['O', 'S', 'N'].includes(elements[other]!) && adjacent[other]!.length < VALENCES[elements[other]!]!,
  );
  const oxygens = unsaturated.filter((other) => elements[other] === 'O').length;
  if (symbol === 'N' && excess === 0 && oxygens >= 2) return { charge: 1, pi: 1 };
  if (excess <= 0) return { charge: 0, pi: 0 - excess };
  if (symbol === 'B') return { charge: -1, pi: 0 };
  if (element(symbol).atomicNumber <= 10) return { charge: 1, pi: 0 };
  const pi = Math.min(excess, unsaturated.length);
  return { charge: (excess - pi) % 2, pi };
}

/**
 * Bond orders and formal charges for atoms whose hydrogens are all present, with as few charges as the total allows.
 * Each π bond that an atom needs is a vertex, and a Lewis structure is a matching of them. For a radical, or a total
 * that the atoms cannot have, the formal charges do not add up to `charge`.
 */
export function lewisStructure(skeleton: Connectivity, charge: number): Pick<Molecule, 'bonds' | 'formalCharges'> {
  const { elements } = skeleton;
  const adjacent = neighbours(skeleton);
  const states = elements.map((_, atom) => atomState(elements, adjacent, atom));
  const formalCharges = states.map((state) => state.charge);

  // Beside the needs there are options: a lone pair may make a π bond (+1), or a need may stay unmet (+1 or -1).
  const vertices: { atom: number; kind: 'need' | 'onium' | 'cation' | 'anion' }[] = [];
  const bonding = states.map(({ pi, charge }, atom) => {
    const own = Array.from({ length: pi }, () => vertices.push({ atom, kind: 'need' }) - 1);
    const lonePair = ['N', 'O', 'S'].includes(elements[atom]!) && charge === 0;
    if (lonePair && adjacent[atom]!.length <= VALENCES[elements[atom]!]!) {
      own.push(vertices.push({ atom, kind: 'onium' }) - 1);
    }
    return own;
  });
  const edges = vertices.map(({ atom }) => adjacent[atom]!.flatMap((other) => bonding[other]!));
  const needs = [...vertices.keys()].filter((vertex) => vertices[vertex]!.kind === 'need');
  for (const need of needs) {
    for (const kind of ['cation', 'anion'] as const) {
      edges[need]!.push(vertices.push({ atom: vertices[need]!.atom, kind }) - 1);
      edges.push([need]);
    }
  }
  const mate = vertices.map(() => UNMATCHED);
  const symbolOf = (vertex: number) => elements[vertices[vertex]!.atom]!;
  const open = () => needs.filter((need) => mate[need] === UNMATCHED);
  /** Settles up to `count` open needs on vertices of one kind, trying the `preferences` in turn. */
  const settle = (count: number, kind: string, preferences: ((atom: number) => boolean)[]) => {
    let settled = 0;
    for (const accepts of preferences) {
      const mayEnd = (end: number) => vertices[end]!.kind === kind && accepts(vertices[end]!.atom);
      for (const need of open()) {
        if (settled < count && mate[need] === UNMATCHED && augment(edges, mate, need, mayEnd)) settled++;
      }
    }
    return settled;
  };
  const is = (symbol: string) => (atom: number) => elements[atom] === symbol;
  const isAmine = (atom: number) => elements[atom] === 'N' && adjacent[atom]!.length === 3;
  // A nitrophenolate is not to be written as a quinone.
  const isOxideOfCarbon = (atom: number) => elements[atom] === 'O' && adjacent[atom]!.some(is('C'));
  const any = () => true;

  needs.sort((a, b) => Number(symbolOf(b) === 'C') - Number(symbolOf(a) === 'C'));
  settle(Infinity, 'need', [any]);

  // Every open need is -1 or +1 in the end, so the total charge says how many are positive.
  const surplus = charge - sum(formalCharges) + open().length;
  const cations = Math.floor(surplus / 2);
  const onium = settle(cations, 'onium', [isAmine, is('S'), is('O'), is('N')]);
  settle(cations - onium, 'cation', [is('C'), any]);
  settle(open().length - Math.abs(surplus % 2), 'anion', [isOxideOfCarbon, is('O'), is('S'), is('N'), any]);

  for (const [vertex, { atom, kind }] of vertices.entries()) {
    if (mate[vertex] !== UNMATCHED && kind !== 'need') formalCharges[atom]! += kind === 'anion' ? -1 : 1;
  }
  const order = (a: number, b: number) => 1 + bonding[a]!.filter((own) => vertices[mate[own]!]?.atom === b).length;
  return { bonds: skeleton.bonds.map(([a, b]) => [a, b, Math.min(order(a, b), 3)]), formalCharges };
}
