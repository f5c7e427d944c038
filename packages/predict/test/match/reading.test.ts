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
