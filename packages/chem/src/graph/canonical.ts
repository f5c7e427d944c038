import { sum } from 'd3-array';
import type { Molecule } from '../molecule.ts';
import { pickAtoms } from './edit.ts';
import { fragments, neighbours, ringNeighbours, smallestRing, valences, type Bond } from './graph.ts';
import { augment, UNMATCHED } from './matching.ts';
import { Ranking, surroundingHashes } from './ranks.ts';
import { mirrorImage, possibleStereo, withStereo, withValidStereo, type Stereo } from './stereo.ts';

/** Those of `stereo` that tell stereoisomers apart: not the centre of an isopropyl group, say. */
function meaningfulStereo(molecule: Molecule, stereo: Stereo): Stereo {
  if (stereo.stereocentres.length + stereo.stereobonds.length === 0) return stereo;
  const adjacent = neighbours(molecule);
  let classes: number[] | undefined;
  let hashes: Int32Array | undefined;
  const isEndGroup = (atom: number) => adjacent[atom]!.filter((next) => molecule.elements[next] !== 'H').length === 1;
  // Most neighbours differ close by, or are two methyl groups. That saves ranking the whole molecule.
  const areAlike = (a: number, b: number) => {
    if (molecule.elements[a] !== molecule.elements[b]) return false;
    hashes ??= surroundingHashes(molecule);
    if (hashes[a] !== hashes[b]) return false;
    if (!molecule.isotopes && isEndGroup(a) && isEndGroup(b)) return true;
    classes ??= new Ranking(molecule).classes();
    return classes[a] === classes[b];
  };
  const marked = new Set([
    ...stereo.stereocentres.map(([centre]) => centre),
    ...stereo.stereobonds.flatMap(({ atoms }) => [atoms[1], atoms[2]]),
  ]);
  let ringSystems: number[][] | undefined;
  let inRings: number[][] | undefined;
  const distinguishes = (atom: number) => {
    const around = adjacent[atom]!;
    const tied = around.filter((a) => around.some((b) => a !== b && areAlike(a, b)));
    if (tied.length === 0) return true;
    // Two like ways round a ring still have a cis and a trans side, given a second such atom.
    inRings ??= ringNeighbours(adjacent);
    if (!tied.every((other) => inRings![atom]!.includes(other))) return false;
    ringSystems ??= fragments(inRings);
    return ringSystems.find((system) => system.includes(atom))!.some((other) => other !== atom && marked.has(other));
  };
  return {
    stereocentres: stereo.stereocentres.filter(([centre]) => distinguishes(centre)),
    stereobonds: stereo.stereobonds.filter(({ atoms }) => distinguishes(atoms[1]) && distinguishes(atoms[2])),
  };
}

/** The atoms with one double bond that resonance could move, each with its neighbours of the same kind. */
function conjugatedSystem(molecule: Molecule, fixed: ReadonlySet<number>): number[][] {
  const adjacent = neighbours(molecule);
  const valence = valences(molecule);
  const free = (atom: number) => valence[atom] === adjacent[atom]!.length + 1 && !fixed.has(atom);
  const members = new Set(molecule.bonds.flatMap(([a, b, order]) => (order === 2 && free(a) && free(b) ? [a, b] : [])));
  return adjacent.map((around, atom) => (members.has(atom) ? around.filter((other) => members.has(other)) : []));
}

/** The Kekulé structure that the order of the atoms alone decides. */
function canonicalBonds(molecule: Molecule): Bond[] {
  const edges = conjugatedSystem(molecule, new Set(molecule.stereobonds?.map(({ atoms }) => atoms[1])));
  const mate = edges.map(() => UNMATCHED);
  for (const atom of edges.keys()) if (mate[atom] === UNMATCHED && edges[atom]!.length > 0) augment(edges, mate, atom);
  return molecule.bonds.map(([a, b, order]) => [a, b, edges[a]!.includes(b) ? 1 + Number(mate[a] === b) : order]);
}

/** Whether another Kekulé structure has a single bond here, as all round a porphyrin. */
function isDelocalised(molecule: Molecule, a: number, b: number): boolean {
  const edges = conjugatedSystem(molecule, new Set());
  const mate = edges.map(() => UNMATCHED);
  for (const [x, y, order] of molecule.bonds) {
    if (order === 2 && edges[x]!.includes(y) && x !== a && x !== b) [mate[x], mate[y]] = [y, x];
  }
  edges[a] = edges[a]!.filter((other) => other !== b);
  edges[b] = edges[b]!.filter((other) => other !== a);
  return augment(edges, mate, a);
}

/** The molecule with only the configurations that mean something. */
export function withMeaningfulStereo(given: Molecule): Molecule {
  if (!given.stereocentres && !given.stereobonds) return given;
  const molecule = withValidStereo(given);
  const adjacent = neighbours(molecule);
  const { stereocentres = [], stereobonds = [] } = molecule;
  const localised = stereobonds.filter(
    ({ atoms: [, b, c] }) => !smallestRing(adjacent, b, c) || !isDelocalised(molecule, b, c),
  );
  return withStereo(molecule, meaningfulStereo(molecule, { stereocentres, stereobonds: localised }));
}

/** Reading, standardising and writing each ask for the canonical form, which is the costliest step of all three. */
const canonicalForms = new WeakSet<Molecule>();

export function isKnownCanonical(molecule: Molecule): boolean {
  return canonicalForms.has(molecule);
}

/** The same molecule in the one form that all its spellings share. Coordinates follow their atoms. */
export function canonicalise(given: Molecule): Molecule {
  if (canonicalForms.has(given)) return given;
  const molecule = withMeaningfulStereo(given);
  const ordered = pickAtoms(molecule, new Ranking(molecule).canonicalOrder());
  const canonical = { ...ordered, bonds: canonicalBonds(ordered) };
  canonicalForms.add(canonical);
  return canonical;
}

/** Equal for structures that differ only in atom order, resonance form, geometry, or as mirror images. */
export function isomerKey(molecule: Molecule): string {
  const { coordinates, ...graph } = withMeaningfulStereo(molecule);
  const bare = { ...graph, formalCharges: graph.elements.map(() => 0) };
  const keys = [bare, ...(bare.stereocentres ? [mirrorImage(bare)] : [])].map((form) => {
    const ordered = pickAtoms(form, new Ranking(form).canonicalOrder());
    return JSON.stringify({ ...ordered, bonds: ordered.bonds.map(([a, b]) => [a, b]) });
  });
  return keys.sort()[0]!;
}

const fingerprints = new WeakMap<Molecule, number>();
const isomerKeys = new WeakMap<Molecule, string>();

/** Far cheaper than `isomerKey`, and equal wherever that is. */
function fingerprint(molecule: Molecule): number {
  return sum(surroundingHashes(molecule));
}

/** Whether two structures have the same `isomerKey`. Comparing one with many costs little more than with one. */
export function areSameIsomer(first: Molecule, second: Molecule): boolean {
  const agree = <Key>(known: WeakMap<Molecule, Key>, keyOf: (molecule: Molecule) => Key) => {
    for (const molecule of [first, second]) if (!known.has(molecule)) known.set(molecule, keyOf(molecule));
    return known.get(first) === known.get(second);
  };
  return (
    agree(fingerprints, fingerprint) &&
    (JSON.stringify(first) === JSON.stringify(second) || agree(isomerKeys, isomerKey))
  );
}

/** How many stereocentres and double bonds have no stated configuration. */
export function unspecifiedStereo(molecule: Molecule): { centres: number; bonds: number } {
  const adjacent = neighbours(molecule);
  const { stereocentres, stereobonds } = meaningfulStereo(molecule, possibleStereo(molecule));
  const stated = new Set([
    ...(molecule.stereocentres ?? []).map(([centre]) => centre),
    ...(molecule.stereobonds ?? []).flatMap(({ atoms }) => [atoms[1], atoms[2]]),
  ]);
  const open = stereocentres.filter(([centre]) => !stated.has(centre));
  const inRings = open.length > 0 ? ringNeighbours(adjacent) : [];
  let classes: number[] | undefined;
  // The bridgeheads of a symmetric cage, such as adamantane, have no choice.
  const isCaged = (centre: number) => {
    if (inRings[centre]!.length <= 2) return false;
    classes ??= new Ranking(molecule).classes();
    return new Set(adjacent[centre]!.map((other) => classes![other])).size < adjacent[centre]!.length;
  };
  return {
    centres: open.filter(([centre]) => !isCaged(centre)).length,
    bonds: stereobonds.filter(({ atoms: [, b, c] }) => !stated.has(b) && !isDelocalised(molecule, b, c)).length,
  };
}
