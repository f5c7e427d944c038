import type { Backbone, Link } from './backbone.ts';

/** Ångström that a bond adds to a stretched path. A path through a ring bends more. */
const CHAIN_STEP = 1.25;
const RING_STEP = 1.1;
/** Ångström between atoms that no path joins. */
const CONTACT = 4;
/** The size from which a ring's single bonds turn. */
export const MACROCYCLE = 9;

/** What lies on the shortest path between two atoms. Entry `a * count + b` is for atoms a and b. */
export interface Paths {
  count: number;
  bonds: Uint16Array;
  /** The freedom of the bonds that can change the distance, which are all but the first and the last. */
  turns: Float32Array;
  /** Ångström, when stretched. */
  lengths: Float32Array;
}

/** How freely a bond turns: 1 for a plain single bond, less where a ring or conjugation hinders it. */
const FREEDOM = { plain: 1, macrocycle: 0.4, conjugated: 0.3, acyl: 0.2, puckering: 0.1, fixed: 0 };

/** The freedom of each link of each atom. It does not depend on which Kekulé structure was drawn. */
export function freedomsOf(atoms: Backbone, types: readonly string[]): number[][] {
  const isAxle = (atom: number) => atoms[atom]!.links.length > 1 && types[atom] !== 'sp C';
  const isPlanar = (atom: number) =>
    atoms[atom]!.piBonds > 0 ? !['oxidised S', 'P'].includes(types[atom]!) : /^(amide N|ester O)/.test(types[atom]!);
  const isFlat = (atom: number) => atoms[atom]!.aromatic || atoms[atom]!.piBonds > 0;
  const freedomOf = (from: number, { to, order, ring }: Link): number => {
    if (!isAxle(from) || !isAxle(to)) return FREEDOM.fixed;
    if (ring > 0 && ring < MACROCYCLE) {
      return isFlat(from) && isFlat(to) ? FREEDOM.fixed : FREEDOM.puckering;
    }
    if (order > 1) return FREEDOM.fixed;
    if (ring > 0) return FREEDOM.macrocycle;
    if (!isPlanar(from) || !isPlanar(to)) return FREEDOM.plain;
    return types[from] === 'acyl C' || types[to] === 'acyl C' ? FREEDOM.acyl : FREEDOM.conjugated;
  };
  return atoms.map(({ links }, from) => links.map((link) => freedomOf(from, link)));
}

export function pathsOf(atoms: Backbone, freedoms: readonly number[][]): Paths {
  const count = atoms.length;
  const bonds = new Uint16Array(count * count);
  const turns = new Float32Array(count * count);
  const lengths = new Float32Array(count * count).fill(CONTACT);
  const queue = new Int32Array(count);
  const lastFreedom = new Float32Array(count);
  for (let start = 0; start < count; start++) {
    const row = start * count;
    queue[0] = start;
    lastFreedom[start] = 0;
    lengths[row + start] = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      const atom = queue[head]!;
      const { links } = atoms[atom]!;
      for (let k = 0; k < links.length; k++) {
        const { to, ring } = links[k]!;
        if (to === start || bonds[row + to]! > 0) continue;
        bonds[row + to] = bonds[row + atom]! + 1;
        turns[row + to] = turns[row + atom]! + lastFreedom[atom]!;
        lengths[row + to] = lengths[row + atom]! + (ring > 0 ? RING_STEP : CHAIN_STEP);
        lastFreedom[to] = atom === start ? 0 : freedoms[atom]![k]!;
        queue[tail++] = to;
      }
    }
  }
  return { count, bonds, turns, lengths };
}
