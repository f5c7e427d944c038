import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sharedData, testWithSharedData } from '../support/shared-data.ts';
import { folderWith, predictByCounting } from './rig.ts';

test('gives the columns in order, and passes the rest of the table through', async () => {
  const table = 'Vial;Compound;SMILES;Ion;CCS;remark\n007;ethanol;OCC;M+H, +Na;1,50;=A1\n';
  const { stdout, stderr, exitCode } = await predictByCounting(['a.csv'], { cwd: folderWith({ 'a.csv': table }) });
  expect(stdout.split('\n')).toEqual([
    'name,smiles,adduct,mz,ccs,spread,low,high,conformers,gas,workflow,status,message,Vial,input_CCS,remark,heavy,' +
      'sampling_error,inverse_k0,other_peaks,formula,inchikey,calibration',
    `ethanol,OCC,[M+H]+,47.0491,90,,,,,N2,counting,ok,,007,"1,50",'=A1,3,,0.3558,,C2H6O,LFQSCWFLJHTTHZ-UHFFFAOYSA-N,`,
    `ethanol,OCC,[M+Na]+,69.0311,90,,,,,N2,counting,ok,,007,"1,50",'=A1,3,,0.3791,,C2H6O,LFQSCWFLJHTTHZ-UHFFFAOYSA-N,`,
  ]);
  expect(stderr).toMatch(/Report: ccsflow report \S+$/);
  expect(exitCode).toBe(0);
});

test('each bad row names its place and cause, and the others go on', async () => {
  const cases = [
    ['C1CC', 'M+H', /unclosed ring/i],
    ['C(C)(C)(C)(C)C', 'M+H', /valence|bonds/i],
    ['[R]C(=O)O', 'M+H', /R group/],
    ['', 'M+H', /"smiles" is empty/],
    ['RYYVLZVUVIJVGH-UHFFFAOYSA-N', 'M+H', /InChIKey/],
    ['caffeine', 'M+H', /a name/],
    ['CCO', '[M+Qq]+', /Qq/],
    ['CCO', '', /adduct is empty/],
    ['ClC(Cl)(Cl)Cl', '[M-H]-', /hydrogen/],
    ['NCCc1c[nH]c2ccccc12', '[M+H-H2O]+', /oxygen/],
    ['C[GeH2]O', 'M+H', /no parameters for Ge/],
    ['C'.repeat(20_000), 'M+H', /limit/],
  ];
  const lines = cases.map(([smiles, adduct], at) => `c${at},${smiles},${adduct}\n`);
  const cwd = folderWith({ 'a.csv': `name,smiles,adduct\n${lines.join('')}good,CCI,M+H\n` });
  const { rows, stderr, exitCode } = await predictByCounting(['a.csv', '--json'], { cwd });
  for (const [at, [smiles, , cause]] of cases.entries()) {
    expect(rows[at]).toMatchObject({ smiles, status: 'failed', ccs: null, message: expect.stringMatching(cause) });
    expect(rows[at].message).toContain(`a.csv, row ${at + 2}: `);
  }
  expect(rows.slice(cases.length)).toMatchObject([{ status: 'ok', ccs: 80, message: 'Iodine is unusual' }]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(exitCode).toBe(1);
});

test('one molecule is computed once, however it is written, and no spelling is lost', async () => {
  const spellings = ['OC(=O)c1ccccc1', 'C1=CC=C(C=C1)C(=O)O', '[Na+].[O-]C(=O)c1ccccc1'];
  const inchi = 'InChI=1S/C7H6O2/c8-7(9)6-4-2-1-3-5-6/h1-5H,(H,8,9)';
  const cwd = folderWith({ 'a.tsv': `smiles\tinchi\n${spellings.join('\n')}\n\t${inchi}\n` });
  const { rows, stderr } = await predictByCounting(['a.tsv', '--adduct', 'M-H', '--json'], { cwd });
  expect(rows.map(({ mz }) => mz)).toEqual(Array(4).fill(121.0295));
  expect(rows.map(({ input_smiles }) => input_smiles)).toEqual([...spellings, '']);
  expect(rows[2]).toMatchObject({ smiles: rows[3].smiles, message: expect.stringContaining('parent') });

  const { openRun } = await import('../../packages/core/src/index.ts');
  const run = openRun(join(cwd, '.ccsflow'), stderr.split(' ').at(-1));
  expect(run.readInputs().ions).toHaveLength(1);
  expect(run.readDocument('predictions')).toMatchObject({
    version: 1,
    axis: 'ion',
    rows: rows.map((cells) => ({ ion: 0, cells })),
  });
});

test('chooses adducts when none is given, and says so', async () => {
  const { rows, stderr } = await predictByCounting(['CCO', 'C[N+](C)(C)CCO', '--json']);
  expect(rows.map(({ adduct }) => adduct)).toEqual(['[M+H]+', '[M-H]-', '[M+Na]+', '[M]+']);
  expect(rows[3].mz).toBe(104.107);
  expect(stderr).toContain('No --adduct was given');
});

test('reads folders in natural order, and tables or lists on standard input', async () => {
  const files = {
    'in/m10.smi': 'CCCO\n',
    'in/m2.smi': 'CCO ethanol\n',
    'in/z/bad.mol': '',
    'in/old.csv': 'smiles\nC\n',
  };
  const cwd = folderWith(files);
  for (const input of ['SMILES Name\nO water\n', 'name;smiles\nwater;O\n']) {
    const { rows } = await predictByCounting(['in', '-', '--adduct', 'M+H', '--json'], { cwd, input });
    expect(rows.map(({ name, ccs }) => `${name} ${ccs}`)).toEqual(['ethanol 90', 'm10 120', 'bad null', 'water 30']);
  }
});

test('a table in a pipe that lacks structures is refused for that', async () => {
  const { stderr, exitCode } = await predictByCounting(['-'], { input: 'id,mz,ccs\nF1,90,121\nF2,91,122\n' });
  expect({ stderr, exitCode }).toEqual({ stderr: expect.stringContaining('no column of SMILES'), exitCode: 2 });
});

test('a Cyrillic code page goes to xlsx and back, which loads every late library of the bundle', async () => {
  const caffeine = Buffer.from('caeef4e5e8ed20eff0e8f0eee4edfbe9', 'hex');
  const cwd = folderWith({ 'a.csv': Buffer.concat([Buffer.from('smiles;name\nCCO;'), caffeine]) });
  await predictByCounting(['a.csv', '--adduct', 'M+H', '--out', 'a.xlsx'], { cwd });
  const { rows } = await predictByCounting(['a.xlsx', '--json'], { cwd });
  expect(rows).toMatchObject([{ name: 'Кофеин природный', adduct: '[M+H]+', input_ccs: '90' }]);
});

test('an SDF keeps every row and column, and can be read again', async () => {
  const cwd = folderWith({ 'a.csv': 'name,smiles,adduct,vial\nethanol,CCO,M+H,A1\nbad,C1,M+H,A2\n' });
  const { stdout } = await predictByCounting(['a.csv', '--out', 'a.sdf'], { cwd });
  expect(stdout).toBe('');
  expect((await predictByCounting(['a.sdf', '--json'], { cwd })).rows).toMatchObject([
    { name: 'ethanol', adduct: '[M+H]+', ccs: 90, input_ccs: '90', vial: 'A1' },
    { name: 'bad', status: 'failed', vial: 'A2' },
  ]);
});

test.each([
  [['a.csv', '--out', './a.csv'], 'also an input'],
  [['a.csv', '--out', 'a.doc'], '.xlsx'],
  [['missing.csv'], 'missing.csv: no such file'],
  [['CCO', '--adduct', 'M+Qq'], '--adduct'],
  [['CCO', '--temperature', '250'], 'has no input "temperature"'],
  [['CCO', '--per', 'site'], 'no output "ensemble"'],
  [['CCO', '--workflow', 'fast', '--parameters', 'a.csv'], 'a.csv:1'],
  [['CCO', '--workflow', 'fast', '--parameters', 'fited'], 'no parameters called "fited"'],
])('refuses %j before running anything', async (args, cause) => {
  const cwd = folderWith({ 'a.csv': 'smiles\nCCO\n' });
  const { stdout, stderr, exitCode } = await predictByCounting(args, { cwd });
  expect({ stdout, stderr, exitCode }).toEqual({ stdout: '', stderr: expect.stringContaining(cause), exitCode: 2 });
  expect(readFileSync(join(cwd, 'a.csv'), 'utf8')).toBe('smiles\nCCO\n');
});

testWithSharedData('reads every measured ion, with its m/z', async () => {
  const { rows, exitCode } = await predictByCounting([sharedData('measured-ccs.csv'), '--json']);
  expect(rows).toHaveLength(2190);
  expect(rows.filter(({ mz, input_mz }) => !(Math.abs(mz - input_mz) <= 0.001))).toEqual([]);
  expect(exitCode).toBe(0);
});

test('[M]+ or [M]- of a structure written as an ion is that ion, and of a neutral one a radical', async () => {
  const table = 'smiles,adduct\nc1cc[nH+]cc1,[M]+\nC[NH3+].[Cl-],M+\n[O-]C(=O)CC([O-])=O,[M]2-\nc1ccncc1,[M]+\n';
  const { rows } = await predictByCounting(['-', '--json'], { input: table });
  expect(rows).toMatchObject([
    { adduct: '[M+H]+', mz: 80.0495, message: expect.stringContaining('[M]+ is taken as the ion that was written') },
    { adduct: '[M+H]+', mz: 32.0495 },
    { adduct: '[M-2H]2-', mz: 50.9982 },
    { adduct: '[M]+', mz: 79.0417 },
  ]);
});

test('refuses a name or adduct field that an SDF lacks, and two fields that may hold the adduct', async () => {
  const water = 'water\n\n\n  1  0  0  0  0  0  0  0  0  0999 V2000\n    0.0000    0.0000    0.0000 O   0  0\nM  END\n';
  const cwd = folderWith({ 'a.sdf': `${water}> <Adduct Type>\nM+H\n\n> <Precursor Type>\nM+Na\n\n$$$$\n` });
  const run = (...args) => predictByCounting(['a.sdf', '--json', ...args], { cwd });
  expect((await run()).stderr).toContain('may be in Adduct Type or Precursor Type');
  expect((await run('--adduct-column', 'form')).stderr).toContain('no data field is called "form"');
  expect((await run('--adduct-column', 'Precursor Type')).rows).toMatchObject([{ adduct: '[M+Na]+' }]);
});
