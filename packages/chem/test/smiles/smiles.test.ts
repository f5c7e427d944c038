import { InputError } from '@ccsflow/base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalise } from '../../src/graph/canonical.ts';
import { formula, fromSmiles, monoisotopicMass, toSmiles } from '../../src/index.ts';
import { anySmiles, seeded, shuffled } from '../samples.ts';

test.each([
  ['c1ccccc1O', 'OC1=CC=CC=C1', 'C1(O)=CC=CC=C1', '[H]Oc1ccccc1'],
  ['Cc1ccccc1Cl', 'CC1=C(Cl)C=CC=C1', 'CC1=CC=CC=C1Cl'],
  ['N[C@@H](C)C(=O)O', 'C[C@H](N)C(O)=O', '[H][C@](N)(C)C(=O)O', '[C@H](N)(C)C(=O)O'],
  ['C/C=C/C', 'C\\C=C\\C', 'C(\\C)=C/C', '[H]/C(C)=C(/[H])C'],
  ['C[N+](=O)[O-]', 'CN(=O)=O'],
  ['C[S@](=O)CC', 'C[S@+]([O-])CC', '[S@@](C)(CC)=O'],
  ['CC(C)O', 'C[C@H](C)O', '[CH3:1]C(O)C'],
  ['CC(=N)N', 'CC(=[N@H])N', '[H]/N=C(/C)N'],
  ['C[C@H]1CC[C@@H](O)CC1', 'C[C@@H]1CC[C@H](O)CC1'],
  ['C[C@H](O)[C@@H](C)O', 'C[C@@H](O)[C@H](C)O'],
  ['C1CC1', 'C%10CC%10', 'C%(101)CC%(101)', 'C1C2.C12'],
])('the spellings of %s give identical JSON', (...spellings) => {
  expect(new Set(spellings.map((smiles) => JSON.stringify(fromSmiles(smiles)))).size).toBe(1);
});

test.each([
  ['N[C@@H](C)C(=O)O', 'N[C@H](C)C(=O)O', 'NC(C)C(=O)O'],
  ['C/C=C/C', 'C/C=C\\C', 'CC=CC'],
  ['C[C@H]1CC[C@@H](O)CC1', 'C[C@H]1CC[C@H](O)CC1', 'CC1CCC(O)CC1'],
  ['CC', '[13CH3]C', '[2H]CC'],
])('%s differs from its isomers', (...isomers) => {
  expect(new Set(isomers.map((smiles) => toSmiles(fromSmiles(smiles)))).size).toBe(isomers.length);
});

test('the 64 ways to write an inositol are its 9 stereoisomers', () => {
  const all = Array.from({ length: 64 }, (_, bits) => {
    const [a, b, c, d, e, f] = [0, 1, 2, 3, 4, 5].map((bit) => ((bits >> bit) & 1 ? '[C@H]' : '[C@@H]'));
    return toSmiles(fromSmiles(`O${a}1${b}(O)${c}(O)${d}(O)${e}(O)${f}1O`));
  });
  expect(new Set(all).size).toBe(9);
});

test('hydrogens, labels and spin follow from the SMILES', () => {
  expect(formula(fromSmiles('c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3'))).toBe('C20H14N4');
  expect(formula(fromSmiles('CS(=O)(=O)OP(=O)(O)O'))).toBe('CH5O6PS');
  expect(monoisotopicMass(fromSmiles('[2H][13C]([2H])([2H])O'))).toBeCloseTo(36.0484, 4);
  expect(fromSmiles('CC1(C)CCCC(C)(C)N1[O]').multiplicity).toBe(2);
});

test.each([
  ['C1CC', 'Unclosed ring 1, opened at character 2'],
  ['CC(C', 'Unclosed "(" at character 3'],
  ['CC)C', 'closes no branch'],
  ['C==C', 'Unexpected "=" at character 3'],
  ['CC=', 'ends in "="'],
  ['C[Xx]', 'Unknown atom [Xx]'],
  ['C11', 'fewer than three atoms'],
  ['C(C)(C)(C)(C)C', 'a neutral C has 5 bonds'],
  ['CN(C)(C)C', 'a neutral N has 4 bonds'],
  ['c1ccnc1', '[nH]'],
  ['Ccc', 'outside any ring'],
  ['C*', 'R group'],
  ['[R1]CO', 'R group'],
  ['[99CH4]', 'isotope 99C'],
  ['', 'empty'],
  ['C'.repeat(700), 'the limit is 2000'],
  ['C'.repeat(20_000), 'the limit is 10000'],
])('bad SMILES %# names its cause', (smiles, cause) => {
  expect(() => fromSmiles(smiles)).toThrow(cause);
});

test('writing and reading again changes nothing', () => {
  const property = fc.property(anySmiles, (smiles) => {
    expect(fromSmiles(toSmiles(fromSmiles(smiles)))).toEqual(fromSmiles(smiles));
  });
  fc.assert(property, seeded);
});

test('the canonical form does not depend on atom order', () => {
  const property = fc.property(shuffled(anySmiles.map(fromSmiles)), ([molecule, other]) => {
    expect(JSON.stringify(canonicalise(other))).toBe(JSON.stringify(molecule));
  });
  fc.assert(property, seeded);
});

test('any text gives an InputError, or a molecule that can be written and read again', () => {
  const pieces =
    'C C C c c n N O S ( ) ( ) 1 1 2 2 = # / \\ . [H] [nH] [C@H] [N+] [O-] [2H] [Fe] [S@] [C] [H+] :'.split(' ');
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: 'max' }), (parts) => {
    let molecule;
    try {
      molecule = fromSmiles(parts.join(''));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      return;
    }
    expect(fromSmiles(toSmiles(molecule))).toEqual(molecule);
  });
  fc.assert(property, { ...seeded, numRuns: 10_000 });
});
