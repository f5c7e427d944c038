import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  fromSmiles,
  mirrorImage,
  standardForm,
  standardIon,
  standardise,
  standardTautomer,
  toSmiles,
} from '../src/index.ts';
import { anySmiles, canonical, seeded, shuffled } from './samples.ts';

const formOf = (smiles: string) => standardForm(standardise(fromSmiles(smiles)).molecule);

// The likeliest tautomer comes first.
test.each([
  ['amides', 'CC(=O)NCC(N)=O', 'CC(O)=NCC(O)=N', 'C/C(O)=N/CC(N)=O'],
  ['a thioamide', 'CC(N)=S', 'CC(S)=N'],
  ['2-pyridone', 'O=c1cccc[nH]1', 'Oc1ccccn1'],
  ['4-quinolone', 'O=c1cc[nH]c2ccccc12', 'Oc1ccnc2ccccc12'],
  ['cytosine', 'Nc1cc[nH]c(=O)n1', 'Nc1ccnc(O)n1', 'N=c1cc[nH]c(=O)[nH]1', 'Nc1ccnc(=O)[nH]1'],
  ['9-methylguanine', 'Cn1cnc2c1nc(N)[nH]c2=O', 'Cn1cnc2c1[nH]c(=N)nc2O', 'Cn1cnc2c1[nH]c(N)nc2=O'],
  ['adenine', 'Nc1ncnc2[nH]cnc12', 'Nc1ncnc2nc[nH]c12', 'N=c1[nH]cnc2nc[nH]c12'],
  ['uric acid', 'O=c1[nH]c(=O)c2[nH]c(=O)[nH]c2[nH]1', 'Oc1nc(O)c2[nH]c(O)nc2n1'],
  ['histamine', 'NCCc1c[nH]cn1', 'NCCc1cnc[nH]1'],
  ['indazole', 'c1ccc2[nH]ncc2c1', 'c1ccc2n[nH]cc2c1'],
  ['4-hydroxycoumarin', 'Oc1cc(=O)oc2ccccc12', 'O=c1cc(O)oc2ccccc12'],
  ['a guanidine', 'CCN=C(N)N', 'CCNC(=N)N'],
  ['harmaline', 'COc1ccc2c3c([nH]c2c1)C(C)=NCC3', 'COc1ccc2c(c1)=NC1=C(C)NCCC=21'],
])('every drawing of %s gives the likeliest tautomer', (_, likeliest, ...others) => {
  const chosen = [likeliest, ...others].map((smiles) => toSmiles(standardTautomer(fromSmiles(smiles))));
  expect(new Set(chosen)).toEqual(new Set([canonical(likeliest)]));
});

test.each([
  ['3-hydroxypyridine', 'Oc1cccnc1'],
  ['quercetin', 'Oc1cc(O)c2c(c1)oc(c(O)c2=O)-c1ccc(O)c(O)c1'],
  ['juglone', 'Oc1cccc2C(=O)C=CC(=O)c12'],
  ['an enol', 'C/C(O)=C/C(C)=O'],
  ['an oxime', 'C/C=N/O'],
  ['ascorbic acid', 'OCC(O)C1OC(=O)C(O)=C1O'],
])('%s stays as it is drawn', (_, smiles) => {
  expect(toSmiles(standardTautomer(fromSmiles(smiles)))).toBe(canonical(smiles));
});

test.each([
  ['lysine', 'NCCCC[C@H](N)C(O)=O', 'NCCCC[C@@H](N)C(O)=O', '[NH3+]CCCC[C@@H](N)C([O-])=O'],
  ['an azide', 'CCN=[N+]=[N-]', 'CC[N-][N+]#N', 'CCN=N#N'],
  ['a diazoketone', 'CC(=O)C=[N+]=[N-]', 'CC(=O)[CH-][N+]#N', 'CC([O-])=C[N+]#N'],
  ['an imidazolium ion', 'CC[n+]1ccn(C)c1', 'CCn1cc[n+](C)c1'],
  ['an amide', 'CC(=O)N(C)C', 'CC([O-])=[N+](C)C'],
  ['a tie between two nitrogens', 'Clc1ccc2[nH]cnc2c1', 'Clc1ccc2nc[nH]c2c1'],
  ['a betaine with two acids', 'C[N+](C)(C)CC(CP([O-])(O)=O)C(O)=O', 'C[N+](C)(C)CC(CP(O)(O)=O)C([O-])=O'],
])('the forms of %s are one structure', (_, first, ...others) => {
  for (const other of others) expect(formOf(other).molecule).toEqual(formOf(first).molecule);
});

test('diastereomers stay apart, and `mirrored` leads back to the enantiomer that was given', () => {
  const threonines = ['C[C@@H](O)[C@H](N)C(O)=O', 'C[C@H](O)[C@@H](N)C(O)=O', 'C[C@H](O)[C@H](N)C(O)=O'];
  const forms = threonines.map(formOf);
  expect(forms[2]!.molecule).not.toEqual(forms[0]!.molecule);
  const restored = forms.map(({ molecule, mirrored }) => toSmiles(mirrored ? mirrorImage(molecule) : molecule));
  expect(restored).toEqual(threonines.map(canonical));
});

test('the standard form depends on neither the order of the atoms nor the hand', () => {
  const parents = anySmiles.map((smiles) => standardise(fromSmiles(smiles)).molecule);
  fc.assert(
    fc.property(shuffled(parents), ([molecule, reordered]) => {
      expect(standardForm(mirrorImage(reordered!)).molecule).toEqual(standardForm(molecule!).molecule);
    }),
    seeded,
  );
});

test.each([
  [
    'CN(C)c1ccc(cc1)[C+](c1ccc(cc1)N(C)C)c1ccc(cc1)N(C)C [M]+',
    'CN(C)c1ccc(cc1)C(c1ccc(cc1)N(C)C)=C1C=CC(C=C1)=[N+](C)C [M+H]+',
  ],
  ['C[N+](C)(C)CC(O)CC([O-])=O [M+H]+', 'C[N+](C)(C)CC(O)CC(O)=O [M+H]+', 'C[N+](C)(C)CC(O)CC(O)=O [M]+'],
  ['C[N+](C)(C)CC([O-])=O [M+Na]+', 'C[N+](C)(C)CC(O)=O [M+Na]+', 'C[N+](C)(C)CC(O)=O [M+Na-H]+'],
  ['C[N+](C)(C)CCOP([O-])(=O)O [M-H]-', 'C[N+](C)(C)CCOP(O)(=O)O [M-2H]-'],
  ['O=C1CC(=O)NC(=O)N1 [M-H]-', 'Oc1cc(O)nc(O)n1 [M-H]-'],
  ['CC(=O)CC(=O)CC [M-H]-', 'C/C(O)=C/C(=O)CC [M-H]-', 'CC(=O)C=C(O)CC [M-H]-'],
])('%s is one ion with its other spellings', (first, ...others) => {
  const standard = (text: string) => {
    const [smiles, written] = text.split(' ');
    const { molecule, adduct } = standardIon({ molecule: standardise(fromSmiles(smiles)).molecule, adduct: written });
    return [toSmiles(standardForm(molecule).molecule), adduct];
  };
  for (const other of others) expect(standard(other), other).toEqual(standard(first));
});
