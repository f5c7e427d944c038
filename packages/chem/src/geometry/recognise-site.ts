import { NodeFailure } from '@ccsflow/base';
import { least } from 'd3-array';
import { atomLabel } from '../composition.ts';
import { findBonds, type Atoms } from './bonds.ts';
import { withCoordinates } from './update.ts';
import { distance } from '../vector.ts';
import { addHydrogen, combine, removeAtoms } from '../graph/edit.ts';
import { neighbours } from '../graph/graph.ts';
import { lewisStructure } from '../graph/lewis.ts';
import { withValidStereo } from '../graph/stereo.ts';
import type { Molecule } from '../molecule.ts';

/**
 * Recognises what a program made of `parent` by adding, removing or moving protons, or by appending one cation.
 * The program may reorder the hydrogens, but not the other atoms. Throws a NodeFailure if anything else changed.
 */
export function recogniseSite(parent: Molecule, found: Atoms, charge: number): Molecule {
  const foundHeavy = heavyAtoms(found);
  const foundAdjacent = neighbours({ elements: found.elements, bonds: findBonds(found) });
  const foundHydrogens = foundHeavy.map((atom) =>
    foundAdjacent[atom]!.filter((other) => found.elements[other] === 'H'),
  );
  if (foundHeavy.length + foundHydrogens.flat().length !== found.elements.length) {
    throw new NodeFailure('The molecule broke: it lost hydrogen.');
  }

  let edited = parent;
  /** For each atom of `edited`, its place in `found`. */
  const source: (number | undefined)[] = parent.elements.map(() => undefined);
  const terms = parent.site?.split(', ') ?? [];
  const adjacent = neighbours(parent);
  const heavy = heavyAtoms(parent);
  for (const [rank, atom] of heavy.entries()) {
    source[atom] = foundHeavy[rank];
    const spare = foundHydrogens[rank] ?? [];
    for (const hydrogen of adjacent[atom]!.filter((other) => parent.elements[other] === 'H')) {
      source[hydrogen] = spare.shift();
      if (source[hydrogen] === undefined) terms.push(`-H ${atomLabel(parent, atom)}`);
    }
    for (const hydrogen of spare) {
      edited = addHydrogen(edited, atom);
      source.push(hydrogen);
      terms.push(`+H ${atomLabel(parent, atom)}`);
    }
  }

  for (const cation of foundHeavy.slice(heavy.length)) {
    const element = found.elements[cation]!;
    const apart = (atom: number) => distance(found.coordinates[source[atom]!]!, found.coordinates[cation]!);
    const nearest = least(heavy, apart)!;
    edited = combine(edited, { elements: [element], bonds: [], formalCharges: [0], charge: 0, multiplicity: 1 });
    source.push(cation);
    terms.push(`+${element} ${atomLabel(parent, nearest)}`);
  }

  edited = removeAtoms(
    edited,
    [...source.keys()].filter((atom) => source[atom] === undefined),
  );
  const places = source.filter((place) => place !== undefined);
  if (places.map((place) => found.elements[place]).join() !== edited.elements.join()) {
    throw new Error('The program returned the atoms in an order that cannot be matched to its input.');
  }
  const { site, ...ion } = withValidStereo({ ...edited, ...lewisStructure(edited, charge) });
  return withCoordinates(
    { ...ion, charge, multiplicity: parent.multiplicity, ...(terms.length > 0 && { site: terms.join(', ') }) },
    places.map((place) => found.coordinates[place]!),
  );
}

function heavyAtoms({ elements }: { elements: string[] }): number[] {
  return [...elements.keys()].filter((atom) => elements[atom] !== 'H');
}
