import { expect, test } from 'vitest';
import { fromSmiles, ionize, ionMz, parseAdduct, signMatters, standardise, withCoordinates } from '../src/index.ts';
import { built } from './samples.ts';

const PAMOIC_ACID = 'OC(=O)c1cc2ccccc2c(Cc2c(O)c(cc3ccccc23)C(O)=O)c1O';

test.each([
  ['[Na+].[O-]C(=O)c1ccccc1', 'OC(=O)c1ccccc1', 'reduced to the parent C7H6O2, without Na'],
  ['CC(=O)O[Na]', 'CC(O)=O', 'without Na'],
  ['C[NH3+].[Cl-].O', 'CN', 'without ClH, H2O'],
  [`CN(C)C(=N)NC(N)=N.${PAMOIC_ACID}`, 'CN(C)C(=N)NC(N)=N', 'without C23H16O6'],
  ['[NH3+][C@@H](C)C([O-])=O', 'N[C@@H](C)C(O)=O', 'zwitterion reduced'],
  ['[O-]C(=O)CC([O-])=O', 'OC(=O)CC(O)=O', 'ion reduced'],
  ['C[N+]1=CNC=C1', 'Cn1cncc1', 'ion reduced'],
  ['N[C+](N)N', 'NC(N)=N', 'ion reduced'],
  ['C[N+](C)(C)CCO.[Cl-]', 'C[N+](C)(C)CCO', 'without ClH'],
  ['C[N+](C)(C)CCOP([O-])([O-])=O', 'C[N+](C)(C)CCOP(O)([O-])=O', 'ion reduced'],
  ['CC(O)C(C)C=CC', 'CC(O)C(C)C=CC', '2 unspecified stereocentres; 1 unspecified E/Z double bond'],
  ['CC1CCC(O)CC1', 'CC1CCC(O)CC1', '2 unspecified stereocentres'],
])('%s becomes %s', (smiles, parent, note) => {
  const { molecule, notes } = standardise(fromSmiles(smiles));
  expect(JSON.stringify(molecule)).toBe(JSON.stringify(fromSmiles(parent)));
  expect(notes.join('; ')).toContain(note);
});

// prettier-ignore
test.each([
  'C[N+](C)(C)CCO', 'C[N+](C)(C)CC([O-])=O', 'C[n+]1cccc(c1)C(N)=O', 'Cn1c[n+](C)c2[nH]c(N)nc(=O)c21', 'C[N+](=O)[O-]',
  'CN=[N+]=[N-]', 'C[N+](C)(C)[O-]', 'NC12CC3CC(C1)CC(C2)C3', 'COP(O)(=O)OCC', 'CC(C)C(C)=C(C)C',
])('%s stays as it is, without a note', (smiles) => {
  expect(standardise(fromSmiles(smiles))).toEqual({ molecule: fromSmiles(smiles), notes: [], protons: 0 });
});

test.each(['[M-H]-', '[M+H]+', '[M+Na]+', '[M]+'])('the geometry of %s gives that of its parent', (adduct) => {
  const { molecule } = standardise(ionize(built('NCC(O)=O'), adduct)[0]);
  const { coordinates, ...graph } = molecule;
  expect(graph).toEqual(fromSmiles('NCC(O)=O'));
  expect(withCoordinates(molecule, coordinates)).toEqual(molecule);
});

const PORPHINE_DIANION = 'C1=CC2=NC1=CC1=CC=C([N-]1)C=C1C=CC(=N1)C=C1C=CC(=C2)[N-]1';

test.each([
  'N.N.Cl[Pt]Cl',
  '[Fe+2].c1cc[cH-]c1.c1cc[cH-]c1',
  `${PORPHINE_DIANION}.[Fe+2]`,
  `${PORPHINE_DIANION}.[Mg+2]`,
  '[Gd+3].[O-]C(=O)CN(CC([O-])=O)CC([O-])=O',
  'Cl[Pt]Cl.NCCN',
])('the complex %s never loses its metal or its ligands', (smiles) => {
  expect(() => standardise(fromSmiles(smiles))).toThrow(/metal complex of (Pt|Fe|Mg|Gd) /);
});

test.each([
  ['[NH3][Pt]([NH3])(Cl)Cl', 'N->[Pt](<-N)(Cl)Cl'],
  ['Cl[Pt@SP1](Cl)([NH3])[NH3].O', '[NH3+][Pt-2]([NH3+])(Cl)Cl'],
  ['c1ccccn1->[Au]Cl', 'c1cccc[n+]1[Au-]Cl'],
  ['CC[Hg]Sc1ccccc1C(=O)[O-].[Na+]', 'CC[Hg]Sc1ccccc1C(=O)O'],
  ['[Ca+2].[O-]C(=O)CN(CC([O-])=O)CC(O)=O', 'OC(=O)CN(CC(O)=O)CC(O)=O'],
  ['[C@TH1H](N)(C)O', '[C@H](N)(C)O'],
  ['C(.O)C', 'CC'],
])('the parent of %s is %s', (smiles, parent) => {
  expect(standardise(fromSmiles(smiles)).molecule).toEqual(fromSmiles(parent));
});

const BMIM = 'CCCCn1cc[n+](C)c1';
const BISTRIFLIMIDE = 'FC(F)(F)S(=O)(=O)[N-]S(=O)(=O)C(F)(F)F';

test.each([
  ['c1ccc(cc1)[S+](c1ccccc1)c1ccccc1.[O-]S(=O)(=O)C(F)(F)C(F)(F)C(F)(F)C(F)(F)F', '[M-H]-', 298.94],
  [`${BMIM}.${BISTRIFLIMIDE}`, '[M]+', 139.12],
  [`${BMIM}.${BISTRIFLIMIDE}`, '[M-H]-', 279.92],
  [`${BMIM}.CS([O-])(=O)=O`, '[M-H]-', 94.98],
  ['CC([NH3+])Cc1ccccc1.CS([O-])(=O)=O', '[M-H]-', 134.1],
])('of the salt %s, %s is the part with its sign', (smiles, adduct, mz) => {
  const salt = fromSmiles(smiles);
  expect(signMatters(salt)).toBe(true);
  expect(ionMz(standardise(salt, { sign: parseAdduct(adduct).charge }).molecule, adduct)).toBeCloseTo(mz, 1);
});

test('where two organic parts could each be meant, both are named', () => {
  const saccharate = fromSmiles('CC(N)Cc1ccccc1.OC(=O)C(O)C(O)C(O)C(O)C(O)=O');
  expect(() => standardise(saccharate, { sign: 1 })).toThrow(/C6H10O8 .* and C9H13N /);
  expect(standardise(fromSmiles('C[C@H](N)CC.C[C@@H](N)CC.CC(C)O')).notes[0]).toContain('parent C4H11N');
});
