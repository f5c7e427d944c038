import { element } from '../elements.ts';
import type { Molecule } from '../molecule.ts';
import { neighbours } from './graph.ts';
import { areCis, isPlainHydrogen, isPositive } from './stereo.ts';

/** Equivalent atoms share a rank: the number of atoms that come before them. */
export type Ranks = number[];

const MOST_BRANCHES = 200;

function compareLists(a: readonly number[], b: readonly number[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a[index] !== b[index]) return a[index]! - b[index]!;
  }
  return a.length - b.length;
}

function rankKeys(keys: readonly number[][]): Ranks {
  const order = [...keys.keys()].sort((a, b) => compareLists(keys[a]!, keys[b]!));
  const ranks = keys.map(() => 0);
  for (const [place, atom] of order.entries()) {
    const previous = order[place - 1];
    ranks[atom] = previous !== undefined && compareLists(keys[previous]!, keys[atom]!) === 0 ? ranks[previous]! : place;
  }
  return ranks;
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
    const ranks = this.#search(rankKeys(symmetric.map((rank, index) => [rank, formalCharges[this.#core[index]!]!])));
    return [...this.#adjacent.keys()].sort((a, b) => this.#rankOf(ranks, a) - this.#rankOf(ranks, b));
  }

  #rankOf(ranks: Ranks, atom: number): number {
    const place = this.#place[atom]!;
    return place >= 0 ? ranks[place]! : ranks.length + ranks[this.#place[this.#adjacent[atom]![0]!]!]!;
  }

  #initial(): Ranks {
    const { elements, isotopes } = this.#molecule;
    return rankKeys(
      this.#core.map((atom, index) => [
        elements[atom] === 'H' ? Infinity : element(elements[atom]!).atomicNumber,
        isotopes?.[atom] ?? 0,
        this.#coreAdjacent[index]!.length,
        this.#adjacent[atom]!.length,
      ]),
    );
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

  #refine(start: Ranks): Ranks {
    let ranks = start;
    for (let count = new Set(ranks).size; count < ranks.length;) {
      const old = ranks;
      const { codes } = this.#configurations(old);
      ranks = rankKeys(
        this.#coreAdjacent.map((around, index) => [
          old[index]!,
          codes[index]!,
          ...around.map((other) => old[other]!).sort((a, b) => a - b),
        ]),
      );
      const next = new Set(ranks).size;
      if (next === count) break;
      count = next;
    }
    return ranks;
  }

  /** Breaks ties. Any choice gives the same result, except beside an undecided configuration, where all are tried. */
  #search(start: Ranks): Ranks {
    let ranks = this.#refine(start);
    for (;;) {
      const current = ranks;
      const { undecided } = this.#configurations(current);
      const ties = current.toSorted((a, b) => a - b).filter((rank, place) => rank !== place);
      if (ties.length === 0) return current;
      const tied = undecided.length > 0 ? Math.min(...undecided) : ties[0]!;
      const members = [...current.keys()].filter((index) => current[index] === tied);
      const choose = (chosen: number) => current.map((r, index) => (r === tied && index !== chosen ? r + 1 : r));
      if (undecided.length > 0 && (this.#branches += members.length) <= MOST_BRANCHES) {
        return members
          .map((chosen) => this.#search(choose(chosen)))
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
