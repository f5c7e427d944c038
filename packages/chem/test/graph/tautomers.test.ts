import { expect, test } from 'vitest';
import { likelyTautomers } from '../../src/standard/tautomers.ts';
import { fromSmiles, isomerKey } from '../../src/index.ts';

test.each([
  ['imidic acids, as InChI writes amides', 'CC(O)=NCC(O)=N', ['CC(=O)NCC(N)=O']],
  ['2-hydroxypyridine', 'Oc1ccccn1', ['O=c1cccc[nH]1', 'Oc1ccccn1']],
  ['4-hydroxypyridine', 'Oc1ccncc1', ['O=c1cc[nH]cc1', 'Oc1ccncc1']],
  ['3-hydroxypyridine, which has no lactam', 'Oc1cccnc1', ['Oc1cccnc1']],
  ['a substituted imidazole', 'Cc1cnc[nH]1', ['Cc1cnc[nH]1', 'Cc1c[nH]cn1']],
  ['imidazole, whose two forms are one', 'c1cnc[nH]1', ['c1cnc[nH]1']],
  ['the imine of 2-aminopyridine', 'N=c1cccc[nH]1', ['Nc1ccccn1']],
  ['a stereocentre beside the shift', 'C[C@H](Cl)[C@H](F)C(O)=N', ['C[C@H](Cl)[C@H](F)C(=O)N']],
  ['a ketone', 'CC(=O)CC(C)=O', ['CC(=O)CC(C)=O']],
])('%s', (_, smiles, expected) => {
  expect(likelyTautomers(fromSmiles(smiles)).map(isomerKey)).toEqual(expected.map((one) => isomerKey(fromSmiles(one))));
});
