import { expect, test } from 'vitest';
import { LIPID_CLASSES } from '../../src/lipids/classes.ts';
import { formula, fromLipidName, fromSmiles, readStructures, standardise } from '../../src/index.ts';

test.each([
  ['PC 34:1', 'C42H82NO8P', 'PC 16:0/18:1(9Z)'],
  ['PE O-36:4', 'C41H76NO7P', 'PE O-16:0/20:4(5Z,8Z,11Z,14Z)'],
  ['PE P-18:0/22:6', 'C45H78NO7P', 'PE P-18:0/22:6(4Z,7Z,10Z,13Z,16Z,19Z)'],
  ['TG 52:2', 'C55H102O6', 'TG 16:0/18:1(9Z)/18:1(9Z)'],
  ['LPC 18:2', 'C26H50NO7P', 'LPC 18:2(9Z,12Z)'],
  ['Cer 18:1;O2/16:0', 'C34H67NO3', 'Cer 18:1(4E);1OH,3OH/16:0'],
  ['SM 42:2;O2', 'C47H93N2O6P', 'SM 18:1(4E);1OH,3OH/24:1(15Z)'],
  ['CL 72:8', 'C81H142O17P2', `CL ${Array(4).fill('18:2(9Z,12Z)').join('/')}`],
  ['CE 18:1', 'C45H78O2', 'CE 18:1(9Z)'],
])('%s is %s, and the note names %s', (text, composition, name) => {
  const { molecule, notes } = fromLipidName(text);
  expect(formula(molecule)).toBe(composition);
  expect(notes).toEqual([expect.stringContaining(name)]);
  expect(fromLipidName(name)).toMatchObject({ molecule, notes: [] });
});

test.each([
  ['PC 34:1', 'PC(34:1)', 'pc 34:1', 'PC34:1', 'PC aa C34:1', 'GPCho(16:0/18:1)', 'PC 18:1_16:0', '16:0-18:1 PC'],
  ['PC 16:0/18:1', 'PC 34:1|PC 16:0_18:1', 'PC(16:0/18:1(9Z))', 'PC 16:0/18:1n-9', 'PC 16:0;0/18:1;0', 'PC 16:0-18:1'],
  ['PE O-36:4', 'PE(O-36:4)', 'PE(o36:4)', 'PE 36:4e', 'PE ae C36:4', 'PE O–36:4'],
  ['PE P-36:4', 'PE(p36:4)', 'PE 36:4p'],
  ['Cer 18:1;O2/16:0', 'Cer(d18:1/16:0)', 'Cer 18:1;2O/16:0', 'Cer 18:1;2/16:0', 'Cer d34:1', 'Cer 34:1;O2'],
  ['TG 52:2', 'TAG 52:2', 'TAG52:2-FA18:1', 'TG(16:0/18:1/18:1)[iso3]', 'TG 16:0_36:2'],
  ['LPC 16:0', 'lysoPC a C16:0', 'PC(16:0/0:0)', 'LysoPC(16:0)', 'LPC 16:0-SN1'],
  ['LPC 0:0/16:0', 'LPC 16:0 sn2'],
  ['PC 34:1', 'PC_34:1', 'PC 34_1'],
  ['CL 72:8', 'CL 36:4_36:4', "CL(1'-[18:2/18:2],3'-[18:2/18:2])"],
  ['MGDG 36:6', 'MGDG 18:3/18:3'],
  ['PIP2 38:4', 'PI(4,5)P2 38:4', "PIP2[4',5'](18:0/20:4)"],
  ['Cer d34:1', 'Cer_NS d18:1/16:0', 'Cer[NS] d34:1', 'Cer 34:1:2'],
  ['PE P-18:0/20:4', 'EtherPE 18:0p-20:4', 'Plasmenyl-PE 18:0/20:4'],
  ['PC 34:2;O', 'OxPC 34:2+O'],
  ['SM 18:1;O2/22:1;O', 'SM (OH) C22:1'],
])('%s has other spellings', (name, ...spellings) => {
  for (const spelling of spellings)
    expect(readStructures(spelling)[0].molecule, spelling).toEqual(fromLipidName(name).molecule);
});

test.each([
  ['PC 16:0/18:1(9Z)', 'CCCCCCCCCCCCCCCC(=O)OC[C@H](COP([O-])(=O)OCC[N+](C)(C)C)OC(=O)CCCCCCC/C=C\\CCCCCCCC'],
  ['Cer 18:1;O2/2:0', 'CCCCCCCCCCCCC/C=C/[C@H]([C@H](CO)NC(C)=O)O'],
  ['FA 18:2(9Z,11E)', 'CCCCCC/C=C/C=C\\CCCCCCCC(O)=O'],
])('%s has its natural configuration', (name, smiles) => {
  expect(fromLipidName(name).molecule).toEqual(fromSmiles(smiles));
});

test('every class gives one neutral molecule', () => {
  for (const { names, slots, filled } of LIPID_CLASSES) {
    const chains = slots.slice(0, filled).map((slot) => ({ base: '18:1;O2', sterol: '27:1' })[slot] ?? '16:0');
    const { molecule } = fromLipidName(`${names[0]} ${chains.join('/')}`);
    expect(standardise(molecule), names[0]).toMatchObject({ molecule: { charge: 0, multiplicity: 1 }, protons: 0 });
  }
});

test('a short sum may have been meant as the lyso form', () => {
  expect(fromLipidName('PC 18:1').notes).toContainEqual(expect.stringContaining('write LPC'));
});

test.each([
  ['SPS 34:1', 'class is not known'],
  ['PC 16:0/18:1/18:2', 'PC has 2 chains'],
  ['PC 16:0/18:1(19Z)', 'double bond where there can be none'],
  ['PC 34:1(9Z)', 'places in a sum'],
  ['FA 999:1', 'the limit is'],
])('a line %s fails, and is never a SMILES with a name', (line, cause) => {
  expect(readStructures(line)).toEqual([expect.objectContaining({ error: expect.stringContaining(cause) })]);
});
