import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lewisStructure } from '../../src/graph/lewis.ts';
import { augment, UNMATCHED } from '../../src/graph/matching.ts';
import { fromSmiles, neighbours, toSmiles } from '../../src/index.ts';
import { seeded, shuffled } from '../samples.ts';

// prettier-ignore
test.each([
  'c1ccc2cccc2cc1', '[O-]c1ccc(cc1)[N+](=O)[O-]', '[NH3+]CC([O-])=O', 'CS(C)=O', 'CS(=O)(=O)[O-]', 'COP(=S)(OC)OC',
  'C[n+]1ccccc1', '[O-][n+]1ccccc1', 'CC#[O+]', 'C[C+](C)C', 'CC(=O)C=C(C)[O-]', 'C[CH+]C(N)=O', 'CC#N', 'C[S+](C)C',
  'CC(=O)[O-].[Na+]', 'CO.[Cl-]', 'F[B-](F)(F)F', 'C[N+]#[C-]', 'CC(C)=[OH+]',
])('the bonds and charges of %s follow from its skeleton', (smiles) => {
  const property = fc.property(shuffled(fc.constant(fromSmiles(smiles))), ([molecule, other]) => {
    const skeleton = { elements: other.elements, bonds: other.bonds.map(([a, b]) => [a, b, 1]) };
    expect(toSmiles({ ...other, ...lewisStructure(skeleton, other.charge) })).toBe(toSmiles(molecule));
  });
  fc.assert(property, { ...seeded, numRuns: 10 });
});

test('augmenting finds as many pairs as trying everything', () => {
  const most = ([first, ...rest]: number[][]): number =>
    first ? Math.max(most(rest), 1 + most(rest.filter((edge) => !edge.some((end) => first.includes(end))))) : 0;
  const vertex = fc.integer({ min: 0, max: 11 });
  const property = fc.property(fc.array(fc.tuple(vertex, vertex), { maxLength: 20, size: 'max' }), (pairs) => {
    const bonds = pairs.filter(([a, b]) => a !== b);
    const edges = neighbours({ elements: Array(12).fill('C'), bonds });
    const mate = edges.map(() => UNMATCHED);
    for (const root of edges.keys()) if (mate[root] === UNMATCHED) augment(edges, mate, root);
    expect(mate.filter((other, own) => mate[other] === own && edges[own].includes(other))).toHaveLength(
      2 * most(bonds),
    );
  });
  fc.assert(property, { ...seeded, numRuns: 500 });
});
