import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { matchText, namesOf } from './rig.ts';

const fixture = (name) => ({ name, bytes: readFileSync(new URL(`fixtures/${name}`, import.meta.url)) });

test.each([
  ['features-msdial.txt', 'library.csv', {}, ['neg_entry']],
  ['features-mzmine.csv', 'library.csv', {}, ['neg_entry']],
  ['features-progenesis.csv', 'library.csv', {}, ['neg_entry']],
  ['features-skyline.csv', 'library.csv', {}, ['neg_entry']],
  ['features-skyline.csv', 'library.csv', { adductColumn: '' }, ['neg_entry']],
  ['features-msdial.txt', 'library.csv', { adductColumn: '' }, ['pos_entry', 'neg_entry']],
  ['features-plain.csv', 'library-unsigned.csv', { polarity: 'positive' }, ['unmatched']],
  ['features-odd-polarity.csv', 'library-odd-polarity.csv', {}, ['posA', 'dbl', 'negB', 'failed']],
  ['features-doubly-charged.csv', 'library.csv', {}, ['unmatched']],
  ['features-neutral-mass.csv', 'library.csv', {}, ['pos_entry']],
  ['features-neutral-mass.csv', 'library.csv', { mzColumn: 'PEPMASS' }, ['pos_entry']],
])('%s against %s with %j gives %j', async (features, library, options, names) => {
  expect(namesOf(await matchText(fixture(features), fixture(library), options))).toEqual(names);
});

const library = 'name,adduct,mz,ccs\nH,M+H,300,170\nNa,[M+Na]+,300,171\nanion,M-H,300,172\ndouble,[M+2H]2+,300,260\n';

test.each([
  ['polarity', 'ESI–', ['anion']],
  ['Ion mode', 'Positive mode', ['H', 'Na', 'double']],
  ['polarity', '-ESI', ['anion']],
  ['polarity', 'ESI-Pos', ['H', 'Na', 'double']],
  ['polarity', 'lot A-1', ['failed']],
  ['Polarity', 'N', ['anion']],
  ['Polarity', 'n/a', ['H', 'Na', 'anion', 'double']],
  ['mode', 'DDA', ['H', 'Na', 'anion', 'double']],
  ['charge', '1', ['H', 'Na', 'anion']],
  ['Precursor Charge', '2+', ['double']],
  ['z', '0', ['H', 'Na', 'anion', 'double']],
  ['charge', 'two', ['failed']],
  ['Adducts', '"M+Na, M+K"', ['Na']],
  ['adduct', '[M+Unheard]-', ['anion']],
  ['polarity,adduct', 'pos,M-H', ['failed']],
])('a feature whose %s is %s matches %j', async (header, cell, names) => {
  expect(namesOf(await matchText(`mz,ccs,${header}\n300,170,${cell}\n`, library))).toEqual(names);
});

// The example in the README of github.com/gtluu/ook0_ccs_converter, which calls that library.
test("1/K0 gives the cross section that Bruker's TDF-SDK does: 169.545 for 0.807 at m/z 278.0885", async () => {
  for (const header of ['1/K0', 'Mob. 1/K0', 'inverse_k0', '1/K₀ [V·s/cm²]']) {
    const [row] = await matchText(`mz,${header}\n278.0885,0.807\n`, 'mz,ccs\n278.0885,170\n');
    expect(row.feature_ccs).toBeCloseTo(169.545, 1);
    expect(row[header]).toBe('0.807');
  }
});

test("1/K0 without a charge is converted with each candidate's", async () => {
  const rows = await matchText('mz,CCS,1/K0\n300,,0.63\n', library);
  expect(rows[0]).toMatchObject({ name: 'double', feature_ccs: expect.closeTo(258.14, 1) });
  expect(rows[1]).toMatchObject({ name: 'H', feature_ccs: expect.closeTo(131.9, 1) });
});

test('an impossible cross section fails its row', async () => {
  const rows = await matchText('mz,mobility\n300,0.64\n300,17000\n', library, { ccsColumn: 'mobility' });
  expect(rows).toMatchObject([
    { status: 'failed', message: expect.stringMatching(/row 2: 0.64 is no cross section.*1\/K0/) },
    { status: 'failed', message: expect.stringContaining('row 3: 17000 is no cross section') },
  ]);
});

test('a library with a column for each adduct has an entry for each', async () => {
  const features = 'mz,ccs\n301.1411,170.4\n303.1558,171\n';
  const table = 'name,m/z [M+H]+,CCS [M+H]+,m/z [M-H]-,CCS [M-H]-\ncompound A,303.1558,172,301.1412,170\n';
  for (const wide of [fixture('ccs-for-each-adduct.msp'), table]) {
    expect(await matchText(features, wide)).toMatchObject([
      { name: 'compound A', adduct: '[M-H]-', ccs: 170, mz: expect.closeTo(301.1412, 3) },
      { name: 'compound A', adduct: '[M+H]+', ccs: 172, mz: expect.closeTo(303.1558, 3) },
    ]);
  }
});

test('a library with two different columns of CCS is refused', async () => {
  await expect(matchText('mz,ccs\n300,170\n', 'mz,CCS,CCS (A2)\n300,170,180\n')).rejects.toThrow('the CCS may be in');
});

test('in a library that predict wrote, the columns that it passed on do not count', async () => {
  const written = 'name,adduct,mz,ccs,m/z,CCS (Å2),charge,Ion mode\nanion,[M-H]-,300,170,301,120,1,positive\n';
  expect(await matchText('mz,ccs,polarity\n300,170,neg\n', written)).toMatchObject([{ name: 'anion', ccs: 170 }]);
});

const caffeine = 'name,adduct,mz,ccs\nH,[M+H]+,195.0877,141\nNa,[M+Na]+,217.0696,149\nanion,[M-H]-,217.0696,149\n';

test.each([
  ['Alignment ID,Average Mz,Average CCS,Adduct type,Metabolite name\n1,217.0696,149,[M+H]+,Unknown', ['Na']],
  ['Alignment ID,Average Mz,Average CCS,Adduct type,Metabolite name\n1,217.0696,149,[M+H]+,Other', ['unmatched']],
  ['RT [min],CCS (Å²),m/z meas.,Ions\n2.1,149,217.0696,[M+H]+', ['Na']],
  ['RT [min],CCS (Å²),m/z meas.,Ions\n2.1,149,217.0696,[M-H]-', ['anion']],
  ['mz,ccs,adduct\n217.0696,149,[M+H]+', ['unmatched']],
])("a program's default adduct gives only the polarity (%#)", async (features, names) => {
  expect(namesOf(await matchText(features, caffeine))).toEqual(names);
});

test.each([
  ["METLIN's full column", 'Molecule Name,m/z,CCS1,CCS_AVG,CCS\na,195.0877,1,140.9,120\nb,163.1,1,135,', 140.9],
  ['PubChemLite', 'MonoisotopicMass,CompoundName,pred_CCS_A2_[M+H]+,pred_CCS_A2_[M+Na]+\n194.08038,a,139,151', 139],
  ['one adduct beside a mass', 'name,exact mass,[M+H]+ CCS\na,194.08038,139.5', 139.5],
  ['two gases', 'name,mz,CCS (He),DTCCSN2\na,195.0877,78,140', 140],
])('a library is read right: %s', async (_, table, ccs) => {
  expect(await matchText('mz,CCS N2\n195.0877,141\n', table)).toMatchObject([{ name: 'a', ccs }]);
});

test('K0 is the inverse of 1/K0', async () => {
  const [row] = await matchText(`mz,K0\n278.0885,${1 / 0.807}\n`, 'mz,ccs\n278.0885,170\n');
  expect(row.feature_ccs).toBeCloseTo(169.545, 1);
});

test.each(['mz,DTCCSHe\n195.0877,78', 'mz,ccs,IM gas\n195.0877,78,Helium'])('features in helium: %j', async (table) => {
  await expect(matchText(table, caffeine)).rejects.toThrow(/measured in He, and library.csv names no gas/);
  await expect(matchText(table, 'mz,CCS (N2)\n195.0877,141')).rejects.toThrow(/measured in He, .* has only N2/);
  await expect(matchText(table, caffeine, { gas: 'N2' })).rejects.toThrow(/no values for N2, only for He/);
  const both = 'mz,ccs,drift-gas\n195.0877,141,N2\n195.0877,77,He\n';
  expect(await matchText(table, both)).toMatchObject([{ ccs: 77, status: 'matched' }]);
});

test('a feature in another gas than the library, or with an impossible value, fails', async () => {
  const rows = await matchText('mz,ccs,gas,z\n195.0877,78,He,1\n195.0877,21.5,N2,1\n195.0877,410,N2,1\n', caffeine);
  expect(rows.map(({ message }) => message)).toEqual([
    expect.stringContaining('measured in He, and the library is for N2'),
    expect.stringContaining('at least 85'),
    expect.stringContaining('at most 277'),
  ]);
  const times = matchText('mz,Drift time\n195.0877,121\n', caffeine, { ccsColumn: 'Drift time' });
  await expect(times).rejects.toThrow('holds times, not cross sections');
});
