import { expect, test } from 'vitest';
import { fromSmiles, metabolitesOf, toSmiles } from '../../src/index.ts';

const canonical = (smiles) => toSmiles(fromSmiles(smiles));
const paracetamol = 'CC(=O)Nc1ccc(O)cc1';

test('equivalent atoms are one position, counted in the order of the SMILES', () => {
  expect(metabolitesOf(paracetamol, 'hydroxylation')).toEqual([
    { site: 'C1', atoms: [1], smiles: canonical('OCC(=O)Nc1ccc(O)cc1') },
    { site: 'C6', atoms: [6, 11], smiles: canonical('CC(=O)Nc1c(O)cc(O)cc1') },
    { site: 'C7', atoms: [7, 10], smiles: canonical('CC(=O)Nc1cc(O)c(O)cc1') },
  ]);
});

test.each([
  ['Oc1ccccc1', 'glucuronide', ['O=C(O)[C@H]1O[C@@H](Oc2ccccc2)[C@H](O)[C@@H](O)[C@@H]1O']],
  ['c1ccncc1', 'Glucuronidation', ['O=C([O-])[C@H]1O[C@@H]([n+]2ccccc2)[C@H](O)[C@@H](O)[C@@H]1O']],
  [paracetamol, 'sulfate', ['CC(=O)Nc1ccc(OS(=O)(=O)O)cc1']],
  ['Cc1c[nH]cn1', 'methylation', ['Cc1cn(C)cn1', 'Cc1cncn1C']],
  ['Nc1ccc(cc1)C(=O)O', 'acetylation', ['CC(=O)Nc1ccc(cc1)C(=O)O']],
  ['c1ccccc1', 'glutathione', ['N[C@@H](CCC(=O)N[C@@H](CSc1ccccc1)C(=O)NCC(=O)O)C(=O)O']],
  ['CCN(C)Cc1ccc(OC)cc1', 'dealkylation', ['CNCc1ccc(OC)cc1', 'CCNCc1ccc(OC)cc1', 'CCN(C)Cc1ccc(O)cc1']],
  ['CCN(C)Cc1ccc(OC)cc1', '-CH2', ['CCNCc1ccc(OC)cc1', 'CCN(C)Cc1ccc(O)cc1']],
  ['CN(C)C', '+O', ['OCN(C)C', 'C[N+](C)(C)[O-]']],
  ['CSC', '+O', ['OCSC', 'CS(C)=O']],
  ['C/C=C/C', '+O', ['OC/C=C/C', 'CC1OC1C']],
  ['C[C@H](F)Cl', 'hydroxylation', ['OC[C@H](F)Cl', 'C[C@](O)(F)Cl']],
  ['OC(=O)c1ccccc1', '+C2H3NO', ['OC(=O)CNC(=O)c1ccccc1']],
  ['CC(=O)C=C', '+H2', ['CC(O)C=C', 'CC(=O)CC']],
  ['CCO', '−H2', ['C=CO', 'CC=O']],
  ['CC', 'sulfate', []],
  ['CN(C)c1ccccc1', 'glucuronide', []],
])('%s with %s', (parent, change, products) => {
  expect(
    metabolitesOf(parent, change)
      .map(({ smiles }) => smiles)
      .sort(),
  ).toEqual(products.map(canonical).sort());
});

test('a misspelt change is refused with the likely one', () => {
  expect(() => metabolitesOf('CC', 'hydroxilation')).toThrow('Did you mean "hydroxylation"?');
});
