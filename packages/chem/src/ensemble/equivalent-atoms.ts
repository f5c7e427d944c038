import { groups, range } from 'd3-array';
import { withStereoFromGeometry } from '../geometry/bonds.ts';
import { isomerKey } from '../graph/canonical.ts';
import { withoutResults } from '../graph/edit.ts';
import type { Molecule } from '../molecule.ts';

/** No real isotope has it. */
const LABEL = 999;

/**
 * The sets of atoms that a spectrum cannot tell apart while single bonds turn freely: those which, if labelled, give
 * the same compound or its mirror image. So the hydrogens of a methyl group are one set, and diastereotopic ones are two.
 */
export function equivalentAtoms(geometry: Molecule): number[][] {
  const { site, ...molecule } = withoutResults(geometry);
  const isotopes = molecule.isotopes ?? molecule.elements.map(() => 0);
  const labelled = (atom: number) =>
    isomerKey(withStereoFromGeometry({ ...molecule, isotopes: isotopes.with(atom, LABEL) }));
  return groups(range(molecule.elements.length), labelled).map(([, atoms]) => atoms);
}
