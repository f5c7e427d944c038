// Chooses one of the tautomers in which hydrogens move between N, O and S, whichever of them was drawn.
// These are the tautomers that an InChI does not tell apart. A hydrogen on carbon stays where it is.
import { sum } from 'd3-array';
import { Surroundings } from '../graph/surroundings.ts';
import type { Molecule } from '../molecule.ts';
import { canonicalise } from '../graph/canonical.ts';
import { removeAtoms, withoutResults } from '../graph/edit.ts';
import { fragments, smallestRing, type Bond } from '../graph/graph.ts';
import { augment, UNMATCHED } from '../graph/matching.ts';
import { Ranking } from '../graph/ranks.ts';

/** What a mobile hydrogen costs on each kind of atom. Only the order of the totals means anything. */
const COST_ON = {
  amine: 10,
  azole: 25,
  cyclicAmine: 33,
  azine: 40,
  enol: 60,
  acid: 80,
  imidicAcid: 100,
  sulfurForOxygen: -15,
};
/** What each neighbour of a nitrogen adds. The small terms give 1H-indazole, 9H-adenine and histidine's τ form. */
const COST_BESIDE = { carbonyl: -20, withdrawing: 6, fusedRing: -3, substituent: 2, furtherNitrogen: -1, acyl: -2 };
/** In one conjugated system. Uric acid has 35. */
const MOST_TAUTOMERS = 500;

/** A tautomer of one conjugated system. */
interface Tautomer {
  /** The atoms that have a mobile hydrogen, in ascending order. */
  holders: number[];
  /** Each atom's partner in a double bond. */
  mate: number[];
}

/** Whether the atom has a hydrogen that can move, or can take one in place of its double bond. */
function isEnd(near: Surroundings, atom: number): boolean {
  if (!near.is(atom, 'N', 'O', 'S') || near.charge(atom) !== 0) return false;
  const isOpen = near.piBonds(atom) === 1 || (near.piBonds(atom) === 0 && near.hydrogens(atom).length > 0);
  if (near.is(atom, 'N')) return isOpen;
  const [host, ...others] = near.heavy(atom);
  if (!isOpen || host === undefined || others.length > 0) return false;
  // A phenol is no quinone in disguise.
  const rings = near.heavy(host, atom).filter((next) => near.isRingBond(host, next));
  return !rings.some((next) => smallestRing(near.adjacent, host, next, 6)?.every((member) => near.is(member, 'C')));
}

/** Each atom's neighbours along the bonds whose order can change. An alkene in a chain keeps its place, and its E or Z. */
function mobileBonds(near: Surroundings, ends: ReadonlySet<number>): number[][] {
  const alkenes = near.molecule.stereobonds?.filter(({ atoms }) => near.is(atoms[1], 'C') && near.is(atoms[2], 'C'));
  const fixed = new Set(alkenes?.flatMap(({ atoms }) => [atoms[1], atoms[2]]));
  const canShift = (a: number, b: number) =>
    (ends.has(a) && near.is(b, 'C', 'P')) || (ends.has(b) && near.is(a, 'C', 'P')) || near.isRingBond(a, b);
  const isFree = (atom: number) => !fixed.has(atom) && near.piBonds(atom) === 1;
  const takesPart = near.atoms.map((atom) => {
    const partner = near.partner(atom);
    return partner === undefined ? ends.has(atom) : isFree(atom) && isFree(partner) && canShift(atom, partner);
  });
  return takesPart.map((isMember, atom) =>
    isMember ? near.heavy(atom).filter((other) => takesPart[other] && canShift(atom, other)) : [],
  );
}

/** All that one hydrogen after another can reach along alternating bonds. */
function allTautomers(drawn: Tautomer, ends: number[], edges: number[][]): Tautomer[] {
  const found = new Map([[drawn.holders.join(), drawn]]);
  for (const { holders, mate } of found.values()) {
    for (const from of found.size < MOST_TAUTOMERS ? holders : []) {
      for (const to of ends.filter((end) => !holders.includes(end))) {
        const moved = [...holders.filter((holder) => holder !== from), to].sort((a, b) => a - b);
        if (found.has(moved.join())) continue;
        const freed = mate[to]!;
        const shifted = mate.with(to, UNMATCHED).with(freed, UNMATCHED);
        if (augment(edges, shifted, from, (end) => end === freed))
          found.set(moved.join(), { holders: moved, mate: shifted });
      }
    }
  }
  return [...found.values()];
}

function costOnOxygen(near: Surroundings, atom: number): number {
  const beyond = near.heavy(near.heavy(atom)[0]!, atom);
  const sulfur = near.is(atom, 'S') ? COST_ON.sulfurForOxygen : 0;
  if (beyond.some((other) => near.is(other, 'N'))) return COST_ON.imidicAcid + sulfur;
  return (beyond.some((other) => near.is(other, 'O', 'S')) ? COST_ON.acid : COST_ON.enol) + sulfur;
}

function costOnNitrogen(near: Surroundings, atom: number, { mate }: Tautomer): number {
  const isCarbonyl = (carbon: number) =>
    near.is(carbon, 'C') && mate[carbon] !== UNMATCHED && near.is(mate[carbon]!, 'O', 'S');
  const ringSize = near.aromaticRing(atom)?.length;
  const beside = near.heavy(atom).map((next) => {
    if (isCarbonyl(next)) return COST_BESIDE.carbonyl;
    if (!near.is(next, 'C') || near.piBonds(next) === 2) return ringSize ? 0 : COST_BESIDE.withdrawing;
    const beyond = near.heavy(next, atom);
    const inRings = beyond.filter((other) => near.isRingBond(next, other)).length;
    return (
      (inRings > 1 && ringSize ? COST_BESIDE.fusedRing : COST_BESIDE.substituent * (beyond.length - inRings)) +
      COST_BESIDE.furtherNitrogen * beyond.filter((other) => near.is(other, 'N')).length +
      COST_BESIDE.acyl * beyond.filter(isCarbonyl).length
    );
  });
  if (ringSize) return sum(beside) + (ringSize === 5 ? COST_ON.azole : COST_ON.azine);
  return (
    sum(beside) + (near.heavy(atom).some((next) => near.isRingBond(atom, next)) ? COST_ON.cyclicAmine : COST_ON.amine)
  );
}

function cheapest(near: Surroundings, tautomers: Tautomer[]): Tautomer[] {
  const costs = tautomers.map((tautomer) =>
    sum(
      tautomer.holders.map((atom) =>
        near.is(atom, 'N') ? costOnNitrogen(near, atom, tautomer) : costOnOxygen(near, atom),
      ),
    ),
  );
  const least = Math.min(...costs);
  return tautomers.filter((_, index) => costs[index] === least);
}

/** Each atom's place in an order that does not depend on where the mobile hydrogens were drawn. */
function skeletonPlaces(near: Surroundings, holders: number[]): Map<number, number> {
  const { stereocentres, stereobonds, ...flat } = near.molecule;
  const mobile = holders.map((atom) => near.hydrogens(atom)[0]!);
  const kept = near.atoms.filter((atom) => !mobile.includes(atom));
  const order = new Ranking(removeAtoms(flat, mobile)).canonicalOrder();
  return new Map(order.map((index, place) => [kept[index]!, place]));
}

/** Moves the hydrogens and double bonds of one conjugated system, in `bonds`. */
function redraw(
  bonds: Bond[],
  near: Surroundings,
  edges: number[][],
  system: number[],
  drawn: Tautomer,
  best: Tautomer,
): void {
  const takers = best.holders.filter((atom) => !drawn.holders.includes(atom));
  const hydrogens = drawn.holders
    .filter((atom) => !best.holders.includes(atom))
    .map((atom) => near.hydrogens(atom)[0]!);
  for (const [index, [a, b]] of bonds.entries()) {
    const moving = hydrogens.findIndex((hydrogen) => hydrogen === a || hydrogen === b);
    if (moving >= 0) bonds[index] = [takers[moving]!, hydrogens[moving]!, 1];
    else if (system.includes(a) && edges[a]!.includes(b)) bonds[index] = [a, b, best.mate[a] === b ? 2 : 1];
  }
}

/**
 * The likeliest tautomer: amides for imidic acids, lactams for hydroxyazines, aminoarenes for their imines, and one
 * nitrogen of an azole or amidine. A molecule that changes comes back in canonical order and without coordinates.
 */
export function standardTautomer(molecule: Molecule): Molecule {
  const near = new Surroundings(molecule);
  const isConjugated = (atom: number) => near.heavy(atom).some((next) => near.piBonds(next) === 1);
  const allHolders = near.atoms.filter(
    (atom) => near.piBonds(atom) === 0 && near.is(atom, 'N', 'O', 'S') && isConjugated(atom) && isEnd(near, atom),
  );
  if (allHolders.length === 0) return molecule;
  const allEnds = new Set([
    ...allHolders,
    ...near.atoms.filter((atom) => near.piBonds(atom) === 1 && isEnd(near, atom)),
  ]);
  const edges = mobileBonds(near, allEnds);
  const mate = near.atoms.map((atom) => near.partner(atom) ?? UNMATCHED);
  const bonds = [...molecule.bonds];
  let { stereobonds = [] } = molecule;
  let places: Map<number, number> | undefined;
  let isChanged = false;

  for (const system of fragments(edges).filter((atoms) => atoms.length > 2)) {
    const ends = system.filter((atom) => allEnds.has(atom));
    const isPlainAcid = ends.length === system.length - 1 && ends.every((atom) => near.is(atom, 'O'));
    if (isPlainAcid) continue;
    const drawn = { holders: ends.filter((atom) => near.piBonds(atom) === 0), mate };
    const tautomers = allTautomers(drawn, ends, edges);
    // A double bond that a hydrogen can undo keeps no configuration.
    const lasting = stereobonds.filter(({ atoms }) => tautomers.every((form) => form.mate[atoms[1]] === atoms[2]));
    const label = ({ holders }: Tautomer) => {
      places ??= skeletonPlaces(near, allHolders);
      return holders
        .map((atom) => places!.get(atom)!)
        .sort((a, b) => a - b)
        .join();
    };
    const best = cheapest(near, tautomers).reduce((first, other) => (label(other) < label(first) ? other : first));
    if (best !== drawn) redraw(bonds, near, edges, system, drawn, best);
    isChanged ||= best !== drawn || lasting.length < stereobonds.length;
    stereobonds = lasting;
  }
  if (!isChanged) return molecule;
  const { coordinates, ...graph } = withoutResults(molecule);
  return canonicalise({ ...graph, bonds, stereobonds });
}
