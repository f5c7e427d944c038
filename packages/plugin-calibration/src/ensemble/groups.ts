import { rotatableBonds, type Molecule } from '@ccsflow/backend-kit';
import { atomTypes, backboneOf, type HeavyAtom } from '@ccsflow/model/parts';

/** The coarser groups of a user's fit, by the model's atom types. Calibration files refer to these names. */
// prettier-ignore
const GROUPS: Record<string, string> = {
  'acyl C': 'acyl C', 'nitro N': 'nitro N', 'amide N': 'amide N', 'amide NH': 'amide NH', 'ester O': 'ester O',
  'amine NH0': 'amine N', 'amine NH1': 'amine NH', 'amine NH2': 'amine NH', 'aniline N': 'conjugated N',
  'aniline NH': 'conjugated NH', 'pyrrole N': 'conjugated N', 'pyrrole NH': 'conjugated NH', 'sulfonamide N': 'conjugated N',
  'sulfonamide NH': 'conjugated NH', 'alcohol O': 'alcohol O', 'phenol O': 'phenol O', 'acid OH': 'acid O',
  'amide O': 'carbonyl O', 'carboxyl O': 'carbonyl O', 'enone O': 'carbonyl O', 'ketone O': 'carbonyl O',
  'oxidised S': 'oxidised S',
};

function groupOf(type: string, { element, ring, piBonds, hydrogens }: HeavyAtom): string | undefined {
  const place = ring > 0 ? 'ring' : 'chain';
  if (type in GROUPS) return GROUPS[type];
  if (type.includes(' on ')) return `O on ${type.split(' on ')[1]}`;
  if (element === 'C') return `${place} ${piBonds > 0 ? `sp2 C${hydrogens ? 'H' : ''}` : `CH${hydrogens}`}`;
  return { N: `${place} sp2 N`, O: `${place} ether O`, S: `${place} S` }[element];
}

/** Counts a molecule's elements, groups, charged atoms and rotatable bonds. */
export function countGroups(molecule: Molecule): Record<string, number> {
  const counts: Record<string, number> = { 'rotatable bond': rotatableBonds(molecule).length };
  const count = (name: string) => (counts[name] = (counts[name] ?? 0) + 1);
  for (const element of molecule.elements) count(`element ${element}`);
  const atoms = backboneOf(molecule);
  // A charged atom belongs to the group that it would have anyway.
  const types = atomTypes(atoms.map((atom) => ({ ...atom, charge: Math.min(0, atom.charge) })));
  atoms.forEach((atom, at) => {
    const group = groupOf(types[at]!, atom);
    if (group) count(group);
    if (atom.charge !== 0) count(`charge ${atom.charge > 0 ? '+' : '-'} ${group ?? atom.element}`);
  });
  return counts;
}
