import fc from 'fast-check';
import { withBuiltGeometry } from '../src/geometry/placement.ts';
import { pickAtoms } from '../src/graph/edit.ts';
import { fromSmiles, readStructures, toSmiles, type Molecule, type ReadOptions } from '../src/index.ts';

export const seeded = { seed: 20261225, numRuns: 150 };

export const canonical = (smiles: string) => toSmiles(fromSmiles(smiles));

/** A rough 3D geometry of a molecule without rings. It ignores stated configurations. */
export const built = (smiles: string) => withBuiltGeometry(fromSmiles(smiles));

/** The first structure in a text, which must be readable. */
export function readOne(text: string, options?: ReadOptions): Molecule {
  const [record] = readStructures(text, options);
  if (!('molecule' in record)) throw new Error(JSON.stringify(record));
  return record.molecule;
}

// prettier-ignore
const LINKS = [
  'C', 'C', 'O', 'N', 'S', 'C(=O)', '[C@H](O)', '[C@@H](C)', '[C@](F)(Cl)', 'C/C=C/C', 'C/C=C\\C', 'C/C(C)=C/C=C\\C',
  'C/C=N/OC', 'c1ccc(cc1)', 'c1[nH]c(nc1)', '[C@H]1CC[C@@H](CC1)', '[C@@H]1C[C@H]1', '[S@](=O)', '[N+](C)(C)', '[13CH2]',
  '[C@H]([2H])', 'C#C', 'P(=O)(O)', 'C(C(=O)[O-])', 'c1c2ccccc2c(cc1)', 'C([N+](=O)[O-])',
];

/** Chains of functional groups, with every kind of stereochemistry, charge and label. */
export const anySmiles = fc
  .array(fc.constantFrom(...LINKS), { minLength: 1, maxLength: 7 })
  .map((links) => `C${links.join('')}C`);

/** A molecule, and the same with its atoms in another order. */
export function shuffled(molecules: fc.Arbitrary<Molecule>) {
  return molecules.chain((molecule) => {
    const atoms = [...molecule.elements.keys()];
    return fc
      .shuffledSubarray(atoms, { minLength: atoms.length })
      .map((order) => [molecule, pickAtoms(molecule, order)]);
  });
}
