import { element } from '../elements.ts';
import type { Molecule } from '../molecule.ts';
import { insertInOrder, neighbours } from './graph.ts';
import { areCis, isPlainHydrogen, isPositive } from './stereo.ts';

/** Equivalent atoms share a rank: the number of atoms that come before them. */
export type Ranks = number[];

const MOST_BRANCHES = 200;
const HASH_ROUNDS = 10;

function compareLists(a: readonly number[], b: readonly number[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a[index] !== b[index]) return a[index]! - b[index]!;
  }
  return a.length - b.length;
}

/** Orders the atoms that share a rank by their keys. Returns undefined if that tells none of them apart. */
function splitTies(ranks: Ranks, keyOf: (index: number) => number[]): Ranks | undefined {
  const sizes = new Uint16Array(ranks.length);
  for (const rank of ranks) sizes[rank]!++;
  const ties = new Map<number, { index: number; key: number[] }[]>();
  ranks.forEach((rank, index) => {
    if (sizes[rank] === 1) return;
    if (!ties.has(rank)) ties.set(rank, []);
    ties.get(rank)!.push({ index, key: keyOf(index) });
  });
  let split: Ranks | undefined;
  ties.forEach((members, rank) => {
    if (members.every(({ key }) => compareLists(key, members[0]!.key) === 0)) return;
    split ??= [...ranks];
    members.sort((a, b) => compareLists(a.key, b.key));
    let firstOfKind = 0;
    for (let place = 1; place < members.length; place++) {
      if (compareLists(members[place - 1]!.key, members[place]!.key) !== 0) firstOfKind = place;
      split[members[place]!.index] = rank + firstOfKind;
    }
  });
  return split;
}

/** A hash of what lies within a few bonds of each atom. Atoms of one rank share it, and it costs far less than ranks. */
export function surroundingHashes({ elements, bonds }: Molecule): Int32Array {
  const mix = (value: number) => Math.imul(value ^ (value >>> 15), 0x2c1b3c6d) ^ 0x5bd1e995;
  const hashes = new Int32Array(
    elements.map((symbol) => mix(symbol.charCodeAt(0) + 256 * (symbol.charCodeAt(1) || 0))),
  );
  const sums = new Int32Array(elements.length);
  for (let round = 0; round < HASH_ROUNDS; round++) {
    for (let atom = 0; atom < hashes.length; atom++) sums[atom] = Math.imul(hashes[atom]!, 31);
    for (const bond of bonds) {
      sums[bond[0]]! += hashes[bond[1]]!;
      sums[bond[1]]! += hashes[bond[0]]!;
    }
    for (let atom = 0; atom < hashes.length; atom++) hashes[atom] = mix(sums[atom]!);
  }
  return hashes;
}

/**
 * Ranks atoms by their surroundings. Bond orders and formal charges play no part, since hydrogens are atoms:
 * resonance forms rank alike, and so do the two oxygens of a carboxylate.
 */
export class Ranking {
  readonly #molecule: Molecule;
  readonly #adjacent: number[][];
  /** Hydrogens on other atoms follow those atoms, so only the rest are ranked. Ranks are indexed like this list. */
  readonly #core: number[];
  readonly #place: number[];
  readonly #coreAdjacent: number[][];
  /** The ranked atoms that are a stereocentre, or an end of a double bond with a configuration. */
  readonly #configured: Set<number>;
  #branches = 0;

  constructor(molecule: Molecule) {
    const adjacent = neighbours(molecule);
    const follows = (atom: number) =>
      isPlainHydrogen(molecule, atom) && adjacent[atom]!.length === 1 && molecule.elements[adjacent[atom]![0]!] !== 'H';
    this.#molecule = molecule;
    this.#adjacent = adjacent;
    this.#core = [...adjacent.keys()].filter((atom) => !follows(atom));
    this.#place = adjacent.map(() => -1);
    for (const [index, atom] of this.#core.entries()) this.#place[atom] = index;
    this.#coreAdjacent = this.#core.map((atom) => adjacent[atom]!.map((n) => this.#place[n]!).filter((n) => n >= 0));
    const centres = (molecule.stereocentres ?? []).map(([centre]) => centre);
    const ends = (molecule.stereobonds ?? []).flatMap(({ atoms }) => [atoms[1], atoms[2]]);
    this.#configured = new Set([...centres, ...ends].map((atom) => this.#place[atom]!));
  }

  /** A number for each atom, equal for atoms that symmetry exchanges. */
  classes(): number[] {
    const ranks = this.#refine(this.#initial());
    return this.#adjacent.map((_, atom) => this.#rankOf(ranks, atom));
  }

  /** The atoms in an order that does not depend on the one they came in. Hydrogens are last. */
  canonicalOrder(): number[] {
    const { formalCharges } = this.#molecule;
    const symmetric = this.#refine(this.#initial());
    const byCharge = splitTies(symmetric, (index) => [formalCharges[this.#core[index]!]!]);
    const ranks = this.#search(byCharge ? this.#refine(byCharge) : symmetric);
    const all = this.#adjacent.map((_, atom) => this.#rankOf(ranks, atom));
    return [...all.keys()].sort((a, b) => all[a]! - all[b]!);
  }

  #rankOf(ranks: Ranks, atom: number): number {
    const place = this.#place[atom]!;
    return place >= 0 ? ranks[place]! : ranks.length + ranks[this.#place[this.#adjacent[atom]![0]!]!]!;
  }

  #initial(): Ranks {
    const { elements, isotopes } = this.#molecule;
    const alike = this.#core.map(() => 0);
    const keyOf = (index: number) => {
      const atom = this.#core[index]!;
      const atomicNumber = elements[atom] === 'H' ? Infinity : element(elements[atom]!).atomicNumber;
      return [atomicNumber, isotopes?.[atom] ?? 0, this.#coreAdjacent[index]!.length, this.#adjacent[atom]!.length];
    };
    return splitTies(alike, keyOf) ?? alike;
  }

  /** Each configuration as seen from the ranks, and the ranks whose ties leave one undecided. */
  #configurations(ranks: Ranks): { codes: number[]; undecided: number[] } {
    const codes = ranks.map(() => 0);
    const undecided: number[] = [];
    const sorted = (atom: number, except = -1) => {
      const rank = (other: number) => this.#rankOf(ranks, other);
      const around = this.#adjacent[atom]!.filter((other) => other !== except).sort((a, b) => rank(a) - rank(b));
      const tied = around.find((other, index) => index > 0 && rank(other) === rank(around[index - 1]!));
      if (tied === undefined) return around;
      if (this.#place[tied]! >= 0) undecided.push(rank(tied));
      return undefined;
    };
    for (const centre of this.#molecule.stereocentres ?? []) {
      const around = sorted(centre[0]);
      codes[this.#place[centre[0]]!] = around ? 2 + Number(isPositive(centre, around)) : 1;
    }
    for (const bond of this.#molecule.stereobonds ?? []) {
      const [, b, c] = bond.atoms;
      const [first, last] = [sorted(b, c), sorted(c, b)];
      const code = first && last ? 5 + Number(areCis(bond, first[0]!, last[0]!)) : 4;
      codes[this.#place[b]!] = codes[this.#place[c]!] = code;
    }
    return { codes, undecided };
  }

  /** Tells atoms apart by their neighbours' ranks, until that changes nothing. */
  #refine(start: Ranks): Ranks {
    for (let ranks = start; ;) {
      const old = ranks;
      let codes: number[] | undefined;
      const split = splitTies(old, (index) => {
        const key: number[] = [];
        for (const other of this.#coreAdjacent[index]!) insertInOrder(key, old[other]!);
        key.unshift(this.#configured.has(index) ? (codes ??= this.#configurations(old).codes)[index]! : 0);
        return key;
      });
      if (!split) return old;
      ranks = split;
    }
  }

  /** Breaks ties. Any choice gives the same result, except beside an undecided configuration, where all are tried. */
  #search(refined: Ranks): Ranks {
    for (let ranks = refined; ;) {
      const current = ranks;
      const firstTie = Uint16Array.from(current)
        .sort()
        .find((rank, place) => rank !== place);
      if (firstTie === undefined) return current;
      const { undecided } = this.#configurations(current);
      const tied = undecided.length > 0 ? Math.min(...undecided) : firstTie;
      const members = [...current.keys()].filter((index) => current[index] === tied);
      const choose = (chosen: number) => current.map((r, index) => (r === tied && index !== chosen ? r + 1 : r));
      if (undecided.length > 0 && (this.#branches += members.length) <= MOST_BRANCHES) {
        return members
          .map((chosen) => this.#search(this.#refine(choose(chosen))))
          .reduce((best, other) => (compareLists(this.#describe(other), this.#describe(best)) < 0 ? other : best));
      }
      ranks = this.#refine(choose(members[0]!));
    }
  }

  #describe(ranks: Ranks): number[] {
    const { codes } = this.#configurations(ranks);
    return [...ranks.keys()]
      .sort((a, b) => ranks[a]! - ranks[b]!)
      .flatMap((index) => [codes[index]!, ...this.#coreAdjacent[index]!.map((n) => ranks[n]!).sort((a, b) => a - b)]);
  }
}
