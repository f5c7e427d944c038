import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { atomLabel, formula } from '../composition.ts';
import { findBonds, moleculeFromGeometry, stretchOf, type Atoms } from '../geometry/bonds.ts';
import { checkUnits } from '../geometry/faults.ts';
import { hasRealBonds, isDrawing, isFlatMolecule, isRealGeometry } from '../geometry/plausible.ts';
import { direction, dot } from '../vector.ts';
import { neighbours, smallestRing, valences, type Bond } from '../graph/graph.ts';
import { usualValence } from '../graph/lewis.ts';
import { augment, UNMATCHED } from '../graph/matching.ts';
import { chiralVolume, stereocentre } from '../graph/stereo.ts';
import { normaliseValences, radicalAtoms } from '../graph/valence.ts';
import { checkAtomCount } from '../limits.ts';
import type { Molecule } from '../molecule.ts';
import type { TableBond } from './connection-table.ts';
import { moleculeFromTable } from './from-table.ts';
import type { Geometry } from './geometry.ts';
import { structure, withFileCharges, type ReadMolecule } from './record.ts';
import { withMultiplicity } from './state.ts';

// Bond lengths, in sums of covalent radii.
const TRIPLE = 0.81;
const DOUBLE = 0.91;
const THIONE = 0.94;
const CONJUGATED = 0.965;

/** The first atom that a closed-shell molecule with all its hydrogens would not have. */
export function oddAtom(molecule: Molecule): number | undefined {
  const { elements, formalCharges } = molecule;
  const adjacent = neighbours(molecule);
  const valence = valences(molecule);
  const isOdd = (atom: number) => {
    const charge = formalCharges[atom]!;
    if (adjacent[atom]!.some((other) => formalCharges[other]! * charge < 0)) return false;
    return elements[atom] === 'C' ? charge !== 0 : charge > 0 && valence[atom]! < (usualValence(elements[atom]!) ?? 0);
  };
  return radicalAtoms(molecule)[0] ?? [...elements.keys()].find(isOdd);
}

/** Whether the hydrogens on carbon were left out, as in a crystal structure. */
export function lacksHydrogens(elements: string[], bonds: Bond[]): boolean {
  const adjacent = neighbours({ elements, bonds });
  const carbons = adjacent.filter((_, atom) => elements[atom] === 'C');
  return carbons.length > 0 && !carbons.some((around) => around.some((other) => elements[other] === 'H'));
}

/** Orders from lengths alone: the shortest bonds of flat atoms are double. */
function guessOrders(atoms: Atoms, links: Bond[]): TableBond[] {
  const { elements, coordinates } = atoms;
  const stretch = stretchOf(atoms);
  const adjacent = neighbours({ elements, bonds: links });
  const spare = (atom: number) => (usualValence(elements[atom]!) ?? 0) - adjacent[atom]!.length;
  const isFlat = (atom: number) =>
    adjacent[atom]!.length < 3 ||
    adjacent[atom]!.every((other) => stretch(atom, other) < DOUBLE + 0.01) ||
    Math.abs(chiralVolume(stereocentre(atom, adjacent[atom]!, true), coordinates)) < 0.35;
  const isTriple = (a: number, b: number) => Math.min(spare(a), spare(b)) >= 2 && stretch(a, b) < TRIPLE;
  const isOxo = (end: number, centre: number) =>
    ['O', 'S'].includes(elements[end]!) &&
    spare(end) === 1 &&
    ['S', 'P', 'N'].includes(elements[centre]!) &&
    spare(centre) <= 0;
  const free = (atom: number) =>
    spare(atom) > 0 && isFlat(atom) && !adjacent[atom]!.some((other) => isTriple(atom, other));
  const edges = adjacent.map((around, atom) =>
    around
      .filter((other) => free(atom) && free(other) && stretch(atom, other) < CONJUGATED)
      .sort((a, b) => stretch(atom, a) - stretch(atom, b)),
  );
  const mate = elements.map(() => UNMATCHED);
  const isCarbonyl = ([a, b]: Bond) =>
    Number([a, b].some((atom) => elements[atom] === 'O' || (elements[atom] === 'S' && spare(atom) === 1)));
  for (const [a, b] of links.toSorted(
    (x, y) => isCarbonyl(y) - isCarbonyl(x) || stretch(x[0], x[1]) - stretch(y[0], y[1]),
  )) {
    if (
      edges[a]!.includes(b) &&
      stretch(a, b) < (elements[a] === 'S' || elements[b] === 'S' ? THIONE : DOUBLE) &&
      mate[a] === UNMATCHED &&
      mate[b] === UNMATCHED
    )
      [mate[a], mate[b]] = [b, a];
  }
  // A chain carbon with a shortish bond is more often badly resolved than unsaturated.
  const mustPair = (atom: number) =>
    elements[atom] === 'C' &&
    (adjacent[atom]!.length === 3 || adjacent[atom]!.some((other) => smallestRing(adjacent, atom, other, 7)));
  for (const ends of [['C'], ['C', 'N']]) {
    for (const atom of elements.keys()) {
      if (mate[atom] === UNMATCHED && mustPair(atom))
        augment(edges, mate, atom, (end) => ends.includes(elements[end]!));
    }
  }
  const oxygens = adjacent.flatMap((around, centre) => {
    const ends = around.filter((end) => isOxo(end, centre)).sort((a, b) => stretch(centre, a) - stretch(centre, b));
    return ends.slice(0, elements[centre] === 'N' ? (ends.length > 1 ? 2 : 0) : -spare(centre));
  });
  return links.map(([from, to]) => {
    const double = mate[from] === to || oxygens.includes(from) || oxygens.includes(to);
    return { from, to, order: isTriple(from, to) ? 3 : double ? 2 : 1, index: 0 };
  });
}

function withGuessedHydrogens(atoms: Atoms, links: Bond[]): ReadMolecule {
  if (isDrawing(atoms.coordinates)) {
    throw new InputError(
      'The geometry has no hydrogens and is flat like a drawing, so its bond orders cannot be told.',
    );
  }
  const adjacent = neighbours({ elements: atoms.elements, bonds: links });
  const molecule = moleculeFromTable({
    atoms: atoms.elements.map((symbol, atom) => ({
      symbol,
      isotope: atoms.isotopes?.[atom] ?? 0,
      position: atoms.coordinates[atom]!,
      charge: Number(symbol === 'N' && adjacent[atom]!.length === 4),
    })),
    bonds: guessOrders(atoms, links),
  });
  return structure(molecule, [`hydrogens were added by bond lengths, giving ${formula(molecule)}`]);
}

/** Drops coordinates that are only a drawing, after they have given the configurations. */
export function withRealCoordinates({ coordinates, ...molecule }: Molecule): Molecule {
  // Three atoms are flat in any geometry.
  const tests = molecule.elements.length <= 3 ? [hasRealBonds] : [isRealGeometry, isFlatMolecule];
  if (coordinates && tests.some((isReal) => isReal(molecule, coordinates))) return { ...molecule, coordinates };
  const shown = molecule.stereocentres?.filter((centre) => coordinates && chiralVolume(centre, coordinates) > 0.1);
  return { ...molecule, stereocentres: shown };
}

function withBonds(atoms: Atoms, charge: number | undefined): ReadMolecule {
  const links = findBonds(atoms);
  const molecule = moleculeFromGeometry(atoms, charge ?? 0);
  if (lacksHydrogens(atoms.elements, links)) {
    // CCl4 has no hydrogens to lack, but a chain of bare carbons is no cumulene.
    const stretch = stretchOf(atoms);
    const fits = molecule.bonds.every(([a, b, order]) => order === 1 || stretch(a, b) < CONJUGATED);
    const isBent = (around: number[], atom: number) => {
      const [first, second] = around.map((end) => direction(atoms.coordinates[atom]!, atoms.coordinates[end]!));
      return atoms.elements[atom] === 'C' && around.length < 3 && (!first || !second || dot(first, second) > -0.9);
    };
    if (!fits || oddAtom(molecule) !== undefined || neighbours(molecule).some(isBent))
      return withGuessedHydrogens(atoms, links);
  }
  const odd = oddAtom(molecule);
  const unexplained = odd !== undefined || sum(molecule.formalCharges) !== molecule.charge;
  if (charge === undefined && unexplained) {
    const where = odd === undefined ? '' : ` (${atomLabel(molecule, odd)} lacks a bond)`;
    throw new InputError(
      `${formula(molecule)} is no ordinary neutral molecule${where}. If it is an ion, give its charge with --charge.`,
    );
  }
  if (radicalAtoms(molecule).length > 2) {
    throw new InputError(`No bonds fit ${formula(molecule)} with charge ${charge}. Some hydrogens may be missing.`);
  }
  return structure(withRealCoordinates(normaliseValences(molecule)));
}

/** A structure from bare coordinates. Without a charge, the file's or this one, it must make sense as a neutral molecule. */
export function perceive(geometry: Geometry, givenCharge: number | undefined): ReadMolecule {
  checkAtomCount(geometry.elements.length);
  checkUnits(geometry);
  const { charge = givenCharge, multiplicity, energy } = geometry;
  const { molecule, notes: guesses = [] } = withBonds(geometry, charge);
  const notes = [...(geometry.notes ?? []), ...guesses];
  if (charge !== undefined && charge !== molecule.charge) notes.push(`its charge of ${charge} is left out`);
  const isWhole = molecule.coordinates?.length === geometry.elements.length;
  const stated = {
    ...withMultiplicity(molecule, multiplicity),
    ...(energy !== undefined && isWhole && { energy: { value: energy, method: 'file' } }),
  };
  return { molecule: withFileCharges(stated, geometry), ...(notes.length > 0 && { notes }) };
}
