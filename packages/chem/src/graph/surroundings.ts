import { neighbours, ringNeighbours, smallestRing } from './graph.ts';
import { isPlainHydrogen } from './stereo.ts';
import type { Molecule } from '../molecule.ts';

type MultipleBonds = readonly { partner: number; order: number }[];

const NO_BONDS: MultipleBonds = [];

/** The questions about an atom's neighbourhood that the rules for sites ask. */
export class Surroundings {
  readonly molecule: Molecule;
  readonly adjacent: number[][];
  readonly atoms: readonly number[];
  readonly #multiple: MultipleBonds[];
  readonly #heavy: number[][] = [];
  readonly #rings = new Map<number, number[] | undefined>();
  #inductions: Float64Array | undefined;
  #ringNeighbours: number[][] | undefined;

  constructor(molecule: Molecule) {
    this.molecule = molecule;
    this.adjacent = neighbours(molecule);
    this.atoms = molecule.elements.map((_, atom) => atom);
    this.#multiple = molecule.elements.map(() => NO_BONDS);
    for (const [a, b, order] of molecule.bonds) {
      if (order === 1) continue;
      this.#multiple[a] = [...this.#multiple[a]!, { partner: b, order }];
      this.#multiple[b] = [...this.#multiple[b]!, { partner: a, order }];
    }
  }

  is(atom: number, ...symbols: string[]): boolean {
    return symbols.includes(this.molecule.elements[atom]!);
  }

  charge(atom: number): number {
    return this.molecule.formalCharges[atom]!;
  }

  /** A formal charge that is not one half of a dipole such as a nitro group. */
  netCharge(atom: number): number {
    const charge = this.charge(atom);
    return charge !== 0 && this.adjacent[atom]!.some((other) => this.charge(other) * charge < 0) ? 0 : charge;
  }

  heavy(atom: number, except = -1): readonly number[] {
    const all = (this.#heavy[atom] ??= this.adjacent[atom]!.filter((other) => !this.is(other, 'H')));
    return except < 0 ? all : all.filter((other) => other !== except);
  }

  /** Without deuterium, which must stay for the m/z to hold. */
  hydrogens(atom: number): number[] {
    return this.adjacent[atom]!.filter((other) => isPlainHydrogen(this.molecule, other));
  }

  /** The atom at the other end of a double or triple bond. */
  partner(atom: number): number | undefined {
    return this.#multiple[atom]![0]?.partner;
  }

  piBonds(atom: number): number {
    return this.#multiple[atom]!.reduce((count, { order }) => count + order - 1, 0);
  }

  /** How many oxygen or sulfur atoms are doubly bonded to it. */
  oxo(atom: number): number {
    return this.#multiple[atom]!.filter(({ partner }) => this.is(partner, 'O', 'S') && !this.is(atom, 'O')).length;
  }

  /** An N, O or S with single bonds only, whose lone pair can feed a neighbouring π system. */
  isDonor(atom: number): boolean {
    const most = this.is(atom, 'N') ? 3 : 2;
    return this.is(atom, 'N', 'O', 'S') && this.piBonds(atom) === 0 && this.adjacent[atom]!.length <= most;
  }

  /** An acyl, sulfonyl, nitro or cyano group's centre. */
  withdraws(atom: number): boolean {
    return this.oxo(atom) > 0 || this.piBonds(atom) === 2;
  }

  /** Whether a neighbour draws off its lone pair, as in an amide. */
  isAcylated(atom: number): boolean {
    return this.heavy(atom).some((other) => this.withdraws(other));
  }

  isRingBond(a: number, b: number): boolean {
    this.#ringNeighbours ??= ringNeighbours(this.adjacent);
    return this.#ringNeighbours[a]!.includes(b);
  }

  /** A carbon that a C=C bond joins to a carbonyl group, as the far end of an enone. */
  isVinylogousAcyl(atom: number): boolean {
    const partner = this.partner(atom);
    return partner !== undefined && this.is(partner, 'C') && this.heavy(partner, atom).some((next) => this.oxo(next));
  }

  /** A fully conjugated ring of five or six atoms that holds this one. */
  aromaticRing(atom: number): number[] | undefined {
    if (!this.#rings.has(atom)) {
      const rings = this.heavy(atom)
        .filter((other) => this.isRingBond(atom, other))
        .map((other) => smallestRing(this.adjacent, atom, other, 6));
      const conjugated = (member: number) => this.piBonds(member) > 0 || this.isDonor(member);
      this.#rings.set(
        atom,
        rings.find((ring) => ring && ring.length >= 5 && ring.every(conjugated)),
      );
    }
    return this.#rings.get(atom);
  }

  /** A pyrrole-like atom, whose lone pair belongs to its own ring and does little for others. */
  isAzoleDonor(atom: number): boolean {
    return this.isDonor(atom) && this.aromaticRing(atom)?.length === 5;
  }

  isRingFusion(atom: number): boolean {
    return this.heavy(atom).filter((other) => this.isRingBond(atom, other)).length > 2;
  }

  /** The pull of electronegative atoms two to four bonds away: 1 for each at two bonds, halving with each further. */
  induction(atom: number): number {
    this.#inductions ??= this.#allInductions();
    return this.#inductions[atom]!;
  }

  #allInductions(): Float64Array {
    const pulls = new Float64Array(this.adjacent.length);
    for (const source of this.atoms.filter((atom) => this.is(atom, 'O', 'F', 'Cl', 'Br'))) {
      this.walk(source, 4, (atom, steps) => void (pulls[atom]! += steps >= 2 ? 2 ** (2 - steps) : 0));
    }
    return pulls;
  }

  /** Visits the other heavy atoms up to `furthest` bonds from `start`, nearest first, each with the one before it. */
  walk(start: number, furthest: number, visit: (atom: number, steps: number, from: number) => void): void {
    const steps = new Int8Array(this.adjacent.length).fill(-1);
    steps[start] = 0;
    const reached = [start];
    for (const from of reached) {
      if (steps[from] === furthest) break;
      for (const atom of this.heavy(from)) {
        if (steps[atom] !== -1) continue;
        steps[atom] = steps[from]! + 1;
        reached.push(atom);
        visit(atom, steps[atom], from);
      }
    }
  }
}
