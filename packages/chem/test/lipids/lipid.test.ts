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
  ['SM 42:2;O2', 'C47H93N2O6P', 'SM(1) 18:1(4E);3OH/24:1(15Z)'],
  ['HexCer 18:0;(OH)2/24:0', 'C48H95NO9', 'GlcCer(1) 18:0;3OH,4OH/24:0'],
  ['IPC 18:0;(OH)2/24:0', 'C48H96NO12P', 'IPC(1) 18:0;3OH,4OH/24:0'],
  ['SM 18:1;OH/16:0', 'C39H79N2O6P', 'SM(1) 18:1(4E);3OH/16:0'],
  ['SPB 18:0;OH;oxo', 'C18H37NO2', 'SPB 18:0;1OH;3oxo'],
  ['FAHFA 34:1;O', 'C34H66O4', 'FAHFA 18:0;9O(FA 16:0)'],
  ['FAHFA 16:0/18:0;O', 'C34H66O4', 'FAHFA 18:0;9O(FA 16:0)'],
  ['NAGlySer 32:1;O2', 'C37H70N2O7', 'NAGlySer 16:0;3O(FA 16:0)'],
  ['NAGly 32:1;O2', 'C34H65NO5', 'NAGly 16:0;3O(FA 16:0)'],
  ['Cer 66:4;O4', 'C66H125NO5', 'Cer 18:1(4E);1OH,3OH/30:0;30O(FA 18:2(9Z,12Z))'],
  ['SM 34:1;O2(FA 18:1)', 'C57H111N2O7P', 'SM(1) 18:1(4E);3O(FA 18:1(9Z))/16:0'],
  ['PC O-16:1p/18:1', 'C42H82NO7P', 'PC P-16:0/18:1(9Z)'],
  ['FA 18:2;13OH', 'C18H32O3', 'FA 18:2(9Z,11E);13OH'],
  ['FA 18:2;O', 'C18H32O3', 'FA 18:2(9Z,11E);13OH'],
  ['FA 18:2;9oxo', 'C18H30O3', 'FA 18:2(10E,12Z);9oxo'],
  ['FA 20:4;O', 'C20H32O3', 'FA 20:4(5Z,8Z,11Z,13E);15OH'],
  ['FA 20:4;5OH,12OH', 'C20H32O4', 'FA 20:4(6E,8Z,10E,14Z);5OH,12OH'],
  ['FA 18:1;9OH,10OH', 'C18H34O4', 'FA 18:1(12Z);9OH,10OH'],
  ['FA 18:1;Ep', 'C18H32O3', 'FA 18:1(9Z);12Ep'],
  ['PC 16:0/18:2;OOH', 'C42H80NO10P', 'PC 16:0/18:2(9Z,11E);13OOH'],
  ['PC 16:0/5:1;O', 'C29H56NO9P', 'PC 16:0/5:0;5oxo'],
  ['PC 25:1;O2', 'C33H64NO10P', 'PC 16:0/8:0;8COOH'],
  ['CAR 5:1;O2', 'C12H21NO6', 'CAR 4:0;4COOH'],
  ['CAR 4:1;O2', 'C11H19NO6', 'CAR 3:0;3COOH'],
  ['CAR 18:1;O', 'C25H47NO5', 'CAR 18:1(9Z);3OH'],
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

// The formulas are those that Goslin or MS-DIAL gives the name.
test.each([
  ['LPC O-18:1p', 'C26H54NO6P'],
  ['PC O-16:0a/18:1', 'C42H84NO7P'],
  ['PC(16:0/9:0(COOH))', 'C33H64NO10P'],
  ['PC(16:0/5:0(CHO))', 'C29H56NO9P'],
  ['PG(a-15:0/i-15:0)', 'C36H71O10P'],
  ['FAHFA(16:0/9-O-18:0)', 'C34H66O4'],
  ['NAGlySer 32:0', 'C37H70N2O7'],
  ['PC dO-34:1', 'C42H86NO6P'],
  ["PIP(3') 38:4", 'C47H84O16P2'],
  ['PE-N(FA 16:0) 16:0/18:1', 'C55H106NO9P'],
  ['LPE-N (FA)33:2|LPE-N (FA 15:0)18:2', 'C38H72NO8P'],
  ['DGCC(16:0/20:5)', 'C46H79NO8'],
  ['ADGGA (O-16:0)16:0_18:1', 'C59H108O12'],
  ['TG 18:1_18:1_16:0;O(FA 16:0)', 'C71H132O8'],
  ['TG 68:3;O2', 'C71H132O8'],
  ['NAOrn 15:0;O(FA 16:0)', 'C36H70N2O5'],
  ['NAGlySer 16:0;O', 'C21H40N2O6'],
  ['Gb4Cer(d18:1/16:0)', 'C60H110N2O23'],
  ['GQ1b 36:1;O2', 'C106H182N6O55'],
  ['MIPC 20:0;(OH)2/20:0;OH', 'C52H102NO18P'],
  ['M(IP)2C 44:0;O4', 'C62H121NO26P2'],
  ['AHexCer (O-16:0)18:1;2O/22:0;O', 'C62H119NO10'],
  ['AHexCer 56:1;O3', 'C62H119NO10'],
  ['ACer(FA 14:0)(1) 18:1(4E);3OH/16:0', 'C48H93NO4'],
  ['Cer 22:0;O2/14:0(3OH)(FA 16:0)', 'C52H103NO5'],
  ['Gal-Glc-Cer 17:1(5);Me;(OH)2/22:0;OH', 'C52H99NO15'],
  ['ST 28:1;O;S', 'C28H48O4S'],
  ['ST 24:1;O5', 'C24H40O5'],
  ['ST 24:1;O5;T', 'C26H45NO7S'],
  ['BA 24:1;O4;T', 'C26H45NO7S'],
  ['ASG 29:2;O;Hex;FA 16:0', 'C51H88O7'],
  ['SE 30:2/16:0', 'C46H80O2'],
  ['SE 28:4/16:0', 'C44H72O2'],
])('%s is %s, and so is the name of its structure', (text, composition) => {
  const { molecule, name } = fromLipidName(text);
  expect(formula(molecule)).toBe(composition);
  expect(fromLipidName(name).molecule).toEqual(molecule);
});

test('an adduct after the name is kept', () => {
  expect(fromLipidName('PC(16:0_18:1)+HCOO').adduct).toBe('+HCOO');
  expect(fromLipidName('PC 34:1[M+H]1+').adduct).toBe('[M+H]1+');
});

test('a short sum may have been meant as the lyso form', () => {
  expect(fromLipidName('PC 18:1').notes).toContainEqual(expect.stringContaining('write LPC'));
});

test.each([
  ['SPS 34:1', 'class is not known'],
  ['PC 16:0/18:1/18:2', 'PC has 2 chains'],
  ['PC 16:0/18:1(19Z)', 'double bond where there can be none'],
  ['PC 34:1(9Z)', 'places in a sum'],
  ['ST 24:1;O4;T', 'count its oxygens differently'],
  ['NAGly 30:1;O', 'one long chain or two'],
  ['PC 34:1;S', 'cannot carry'],
  ['FA 999:1', 'the limit is'],
])('a line %s fails, and is never a SMILES with a name', (line, cause) => {
  expect(readStructures(line)).toEqual([expect.objectContaining({ error: expect.stringContaining(cause) })]);
});

test.each([
  ['CER(16:0)', 'C34H67NO3'],
  ['DCER(16:0)', 'C34H69NO3'],
  ['HCER(24:1)', 'C48H91NO8'],
  ['LCER(16:0)', 'C46H87NO13'],
  ['SM(24:1)', 'C47H93N2O6P'],
  ['SHexCer(24:1)', 'C48H91NO11S'],
  ['C16:0 carnitine', 'C23H45NO4'],
  ['C16:1-OH carnitine', 'C23H43NO5'],
  ['SM 26:1;O2', 'C31H63N2O6P'],
  ['C16 Ceramide (d18:1/16:0)', 'C34H67NO3'],
  ['d18:1-18:1 SM', 'C41H81N2O6P'],
  ['18:1 Chol Ester', 'C45H78O2'],
  ['TG 52:2 [NL-18:1]', 'C55H102O6'],
  ['LPC 18:1 [sn1]', 'C26H52NO7P'],
  ['PC(O-34:1) (a)', 'C42H84NO7P'],
])("a kit's or catalogue's %s is %s", (name, composition) => {
  expect(formula(fromLipidName(name).molecule)).toBe(composition);
});
