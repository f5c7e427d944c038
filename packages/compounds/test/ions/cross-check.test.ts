import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readIons } from '../../src/files/index.ts';
import { compoundsOfSource, ionsOfCompounds, withRowGases } from '../../src/index.ts';

const fixture = async (name, options = {}) =>
  (await readIons([fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url))], options)).rows;
const read = async (text, options = {}, name = 'a.csv') =>
  ionsOfCompounds(await compoundsOfSource({ name, bytes: new TextEncoder().encode(text) }, options), options);
const rowsOf = async (...given) => (await read(...given)).rows;
const mzs = (rows) => rows.map(({ mz, error }) => error ?? Number(mz.toFixed(4)));

const CAFFEINE = 'Cn1cnc2c1c(=O)n(C)c(=O)n2C';
const TBBPA = 'CC(C)(c1cc(Br)c(O)c(Br)c1)c1cc(Br)c(O)c(Br)c1';
const CHOLINE = 'C[N+](C)(C)CCO';

test.each([
  ['mods-in-own-column.csv', [391.1917, 367.1867, 357.7234]],
  ['mods-in-own-column.tsv', [367.1867, 391.1917]],
  ['fixed-cysteine.txt', [367.1867, 400.6404]],
  ['fragpipe-psm.tsv', [367.2082, 329.6921, 391.1917]],
  ['seq-header.csv', [367.2082, 391.1917]],
  ['salts.csv', [298.943, 139.123, 279.9178]],
  ['sirius-adduct-count.tsv', [195.0877, 174.0525]],
  ['spectra-read-as-table.mgf', [195.0877, 163.123]],
  ['mztab.mztab', [163.123]],
  ['packed.csv.gz', [195.0877, 193.0731, 217.0696]],
])('%s has the ions %j', async (name, expected) => {
  expect(mzs(await fixture(name))).toEqual(expected);
});

test("a structure that is another compound's fails with both values, unless the columns are set aside", async () => {
  const [right, wrong] = await fixture('structure-contradicts-mz.csv');
  expect(right.error).toBeUndefined();
  expect(wrong).toMatchObject({ contradicted: true, ion: undefined });
  expect(wrong.error).toMatch(/m\/z is 282.2791.*138.0913.*formula is C18H35NO.*C8H11NO/);
  const aside = await fixture('structure-contradicts-mz.csv', { mzColumn: '', formulaColumn: '' });
  expect(mzs(aside)).toEqual([195.0877, 138.0913]);
});

const verdict = async (smiles, adduct, header, cell) => {
  const [{ error, notes }] = await rowsOf(`smiles,adduct,${header}\n${smiles},${adduct},"${cell}"\n`);
  return error ?? notes.filter((note) => note.startsWith('its')).join();
};

test.each([
  ...['195', '195.1', '195,09', '195.2', '195.0901', 'n/a', '0'].map((cell) => [CAFFEINE, 'M+H', 'm/z', cell]),
  ...['194.19', '194.0804', '195.0877', '194'].map((cell) => [CAFFEINE, 'M+H', 'MW', cell]),
  ...['C8 H10 N4 O2', 'C₈H₁₀N₄O₂', 'N4O2C8H10', '[C8H11N4O2]+', 'see label'].map((cell) => [
    CAFFEINE,
    'M+H',
    'Formula',
    cell,
  ]),
  [CAFFEINE, 'M+Na', 'Formula', 'C8H10N4NaO2+'],
  [CAFFEINE, 'M+H', 'z', '-1.53'],
  [CAFFEINE, 'M+H', 'Charge', '231'],
  ['peptide:GLSEVTK', 'M+2H', 'Observed m/z', '367.7099'],
  [CAFFEINE, 'M+H', 'Theo. MH+ [Da]', '195.0877'],
  [CAFFEINE, 'M+H', 'Mass (mg)', '12.5'],
  [CAFFEINE, 'M+H', 'InChIKey', 'InChIKey=RYYVLZVUVIJVGH-UHFFFAOYSA-N'],
  [CAFFEINE, 'M+H', 'InChIkey2D', 'RYYVLZVUVIJVGH'],
  [TBBPA, 'M-H', 'm/z', '542.7457'],
  [CHOLINE, '[M]+', 'Formula', 'C5H14NO+'],
  [CHOLINE, '[M]+', 'Formula', 'C5H13NO'],
  [CHOLINE, '[M]+', 'Charge', '1'],
  [`${CHOLINE}.[Cl-]`, '[M]+', 'Molecular Weight', '139.62'],
  ['CC(=O)[O-].[Na+]', 'M-H', 'InChIKey', 'VMHLLURERBWHNL-UHFFFAOYSA-M'],
  ['CC(=O)[O-]', 'M+H', 'charge', '-1'],
  ...['CHD3O', 'CH[2H]3O', 'CH[2]H3O', "CHH'3O", 'CH4O'].map((cell) => ['[2H]C([2H])([2H])O', 'M+H', 'Formula', cell]),
])('%s %s agrees with the %s %s', async (...row) => {
  expect(await verdict(...row)).toBe('');
});

test.each([
  [CAFFEINE, 'M+H', 'm/z', '217.0696', /^its m\/z of 217.0696 is that of \[M\+Na\]\+/],
  [CAFFEINE, 'M+H', 'm/z', '194.0804', /^its m\/z .* the neutral molecule/],
  ['CN(C)C(=N)NC(N)=N', 'M+H', 'Formula', 'C4H11N5·HCl', /^its formula or mass is a salt's/],
  ['CN(C)C(=N)NC(N)=N', 'M+H', 'MW', '165.62', /^its formula or mass is a salt's/],
  ['C[C@H](N)C(=O)O', 'M+H', 'InChIKey', 'QNAYBMKLOCPYGJ-UWTATZPHSA-N', /^its InChIKey has other stereo/],
  [CAFFEINE, 'M+H', 'm/z', 'ca. 181', /^its mass was not checked, because "ca. 181"/],
  [CAFFEINE, 'M+H', 'm/z', '181.072', /contradicts itself: its m\/z is 181.072, but its structure gives 195.0877/],
  [CAFFEINE, 'M+H', 'm/z', '195.1492', /contradicts/],
  [CAFFEINE, 'M+H', 'Exact mass', '180.0647', /contradicts itself: its mass is 180.0647.*194.0804/],
  // Its anhydrous salts do not have this mass, and a rare hydrated one would by chance.
  ['CCCCN', 'M+H', 'MW', '180.16', /contradicts itself: its mass/],
  [CAFFEINE, 'M+H', 'Formula', 'C8H12N4O2', /contradicts/],
  [CAFFEINE, 'M+H', 'InChIKey', 'YAPQBXQYLJRXSA-UHFFFAOYSA-N', /contradicts.*YAPQBXQYLJRXSA.*RYYVLZVUVIJVGH/],
  [CAFFEINE, 'M+H', 'Polarity', 'neg', /contradicts itself: its polarity is negative/],
  [CAFFEINE, 'M+H', 'z', '2', /contradicts itself: its charge is 2/],
  ['peptide:GLSEVTK/3', 'M+2H', 'lot', '1', /contradicts itself: its structure is written as \[M\+3H\]3\+/],
  // Deamidated, which is not the next isotopic peak.
  ['peptide:GLSENTK', 'M+2H', 'm/z', '375.1874', /contradicts/],
  ['PE P-34:0', 'M+H', 'm/z', '702.543', /contradicts/],
  ['GlcCer(36:1)', 'M+Na', 'm/z', '766.58', /contradicts/],
])('%s %s with the %s %s', async (...given) => {
  expect(await verdict(...given.slice(0, 4))).toMatch(given[4]);
});

describe('a row without an adduct', () => {
  const adductsOf = async (...given) => (await rowsOf(...given)).map(({ adduct, error }) => error ?? adduct);

  test('gets those of its polarity and charge', async () => {
    const table = `smiles,Ion mode,charge\n${CAFFEINE},Negative,\n${CAFFEINE},P,\nNCCCCN,,2\n`;
    expect(await adductsOf(table)).toEqual(['[M-H]-', '[M+H]+', '[M+Na]+', '[M+2H]2+']);
    const asked = await adductsOf(table, { adduct: ['M+H', 'M-H'] });
    expect(asked.slice(0, 3)).toEqual(['[M-H]-', '[M+H]+', expect.stringContaining('its charge is 2')]);
    expect(await adductsOf(table, { adduct: ['M+H'], adductColumn: '' })).toEqual(Array(3).fill('[M+H]+'));
  });

  test('may have the m/z of any that is asked for, or of a usual one', async () => {
    const table = `smiles,m/z\n${CAFFEINE},236.1142\n${CAFFEINE},193.07\n`;
    expect(await adductsOf(table, { adduct: ['M+ACN+H'] })).toEqual(['[M+H+CH3CN]+', '[M+H+CH3CN]+']);
  });

  test('gets the one that its m/z shows', async () => {
    const spectrum = `BEGIN IONS\nPEPMASS=217.069 1e5\nCHARGE=1+\nSMILES=N/A\nINCHI="InChI=1S/C8H10N4O2/c1-10-4-9-6-5(10)7(13)12(3)8(14)11(6)2/h4H,1-3H3"\nEND IONS\n`;
    expect(await adductsOf(spectrum, {}, 'a.mgf')).toEqual(['[M+Na]+']);
  });
});

describe('peptides', () => {
  test('--fixed reaches tables, FASTA files and arguments', async () => {
    const options = { fixed: ['Carbamidomethyl@C'], adduct: ['M+2H'] };
    expect(mzs(await rowsOf('Sequence\nVACDLR\n', options))).toEqual([367.1867]);
    expect(mzs(await rowsOf('>one\nVACDLR\n', options, 'a.fasta'))).toEqual([367.1867]);
    expect(mzs((await readIons(['peptide:VACDLR'], options)).rows)).toEqual([367.1867]);
    await expect(read('Sequence\nVACDLR\n', { fixed: ['Carbamidomethyl'] })).rejects.toThrow(/^--fixed: Expected/);
  });

  test('a mass shows a label and an alkylation together, and one that nothing explains fails', async () => {
    const rows = await rowsOf('Sequence,Charge,Mass\nVACDLK,2,1162.6785\nVACDLK,2,700.1234\n');
    expect(rows[0]).toMatchObject({ name: '[TMT6plex]-VAC[Carbamidomethyl]DLK[TMT6plex]', adduct: '[M+2H]2+' });
    expect(rows[1].error).toMatch(/its mass is 700.1234/);
  });

  test('a row without a mass gets what the masses of the others show', async () => {
    const { rows, notes } = await read('Sequence,Charge,m/z\nVACDLR,2,n/a\nGCEMCK,2,392.643\nGLSEVTK,2,\n');
    expect(mzs(rows)).toEqual([367.1867, 392.643, 367.2082]);
    expect([rows[2].notes, notes]).toEqual([[], []]);
  });

  test('a calculated m/z is checked before an observed one, and a cell may list charges', async () => {
    expect(mzs(await rowsOf('Peptide,Charge,Observed M/Z,Calculated M/Z\nGLSEVTK,2,367.7099,367.2082\n'))).toEqual([
      367.2082,
    ]);
    expect(mzs(await rowsOf('Sequence\tCharges\tMass\nVACDLR\t1;2\t732.3589\n'))).toEqual([733.3661, 367.1867]);
  });

  test('free cysteines that no mass bears out get a note, and DNA is refused', async () => {
    expect((await read('Sequence,Charge\nVACDLR,2\nC[Carbamidomethyl]K,1\n')).notes.join()).toContain(
      'of 1 peptide are free',
    );
    expect((await rowsOf('sequence\nACGTTGCA\n'))[0].error).toContain('DNA or RNA');
  });

  test('a run order headed "Seq" is no column of sequences', async () => {
    expect(mzs(await rowsOf('Seq,Lipid,Adduct\n1,PC 16:0/18:1,M+H\n'))).toEqual([760.5851]);
  });
});

test("each row has its own gas, or its table's, unless one is chosen", async () => {
  const gasesOf = async (text, chosen) =>
    withRowGases(await read(text, { adduct: ['M+H'] }), chosen).rows.map(({ gas, error }) => error ?? gas);
  const table = 'smiles,Gas type\nCCN,helium\nCCN,N2\nCCN,\nCCN,CO2\n';
  expect(await gasesOf(table)).toEqual(['He', 'N2', undefined, expect.stringContaining('Its gas is "CO2"')]);
  expect(await gasesOf(table, 'He')).toEqual(['He', 'He', undefined, 'He']);
  expect(await gasesOf('smiles,DTCCSHe\nCCN,40\n')).toEqual(['He']);
  expect(await gasesOf('smiles,CCS (He),CCS (N2)\nCCN,40,110\n')).toEqual([undefined]);
});

test.each([
  ['pep_seq,pep_exp_z,pep_var_mod,pep_var_mod_pos\nGLSMVTK,2,Oxidation (M),0.0001000.0', [376.2046]],
  ['pep_seq,pep_exp_z,pep_var_mod,pep_var_mod_pos\nGMSMK,1,Oxidation (M),0.00010.0', [569.2422]],
  ['Sequence,assumed_charge,Modification Info\nGLSMVTK,2,Oxidation (M)\nGLSMVTK,2,', [376.2046, 368.2071]],
  [
    'Peptide,z,Peptide Modified Sequence Monoisotopic Masses\nGLSMVTK,2,GLSM[+15.994915]VTK\nGLSEVTK,2,',
    [376.2046, 367.2082],
  ],
  ['PEP.StrippedSequence,EG.PrecursorId\nGLSMVTK,_GLSM[Oxidation (M)]VTK_.2', [376.2046]],
  ['Stripped.Sequence,Precursor.Id\nGLSMVTK,GLSM(UniMod:35)VTK2\nGLSMVTK,GLSMVTK3', [376.2046, 245.8072]],
  ['Sequence,z,Protein,Model\nGLSMVTK,2,Acetyl-CoA carboxylase,Phospho', [368.2071]],
  ['Full Sequence,z\nGLSM[Common Variable:Oxidation on M]VTK,2\nNH2-GLSM<ox>VTK-COOH,2', [376.2046, 376.2046]],
  ['Sequence,z,Mods\nGLSMVTK,2,Oxidation of M (4)\nGLSMVTK,2,Oxidation [M4]', [376.2046, 376.2046]],
  [
    'Peptide,z,Label\nGLSEVTK,2,light\nGLSEVTK[+8],2,heavy\nGLSEVTK,2,heavy',
    [367.2082, 371.2153, expect.stringMatching(/called heavy/)],
  ],
  [`smiles,Species\n${CAFFEINE},(M+Na)+\n${CAFFEINE},(M+H)+[-H2O]`, [217.0696, 177.0771]],
  [`smiles,Ionization\n${CAFFEINE},negative`, [193.0731]],
  ['smiles,adduct\nOCC(O)CO,[M+H-2(H2O)]+\nOCC(O)CO,[M+H-H20]+', [57.0335, 75.0441]],
  ['Sequence,z,Precursor (m/z)\nVACDLR,2,367.1867', [367.1867]],
  ['Sequence,z,Precursor\nGLSEVTK,2,17', [367.2082]],
  ['Lipid\nPC 34:1; [M+H]+', [760.5851]],
  [
    `smiles,adduct,Q1 Mass (Da)\n${CAFFEINE},M+H,195.15\n${CAFFEINE},M+H,194.963\n${CAFFEINE},M+H,204.1`,
    [195.0877, 195.0877, expect.stringMatching(/its m\/z is 204.1,/)],
  ],
  [
    `smiles,adduct,Precursor Ion\n${CAFFEINE},M+H,195.0877\n${CAFFEINE},M+H,195.2877`,
    [195.0877, expect.stringMatching(/its m\/z is 195.2877,/)],
  ],
  [`smiles,Precursor Ion\n${CAFFEINE},[M+Na]+\n${CAFFEINE},[2M+H]+`, [217.0696, 389.168]],
])('the export %j has the ions %j', async (text, expected) => {
  expect(mzs(await rowsOf(text))).toEqual(expected);
});

test("a spectral library's peptides are read from their names and comments", async () => {
  const entries = [
    'Name: GLSM(O)VTK/2\nComment: Mods=1/3,M,Oxidation Parent=376.205',
    'Name: GLCMVTK/2_2(2,C,CAM)(3,M,Oxidation)_30eV\nComment: Mods=2(2,C,CAM)(3,M,Oxidation) Parent=412.7039',
    'Name: GLSEVTK/2\nComment: Parent=367.2082 Mods=0',
  ];
  const text = entries.map((entry) => `${entry}\nNum peaks: 1\n100 1\n`).join('\n');
  expect(mzs(await rowsOf(text, {}, 'a.msp'))).toEqual([376.2046, 412.7039, 367.2082]);
});
