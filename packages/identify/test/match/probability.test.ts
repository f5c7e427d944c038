import { expect, test } from 'vitest';
import { matchText, namesOf } from './rig.ts';

const header = 'name,adduct,mz,ccs,low,high';
const chances = (rows) => Object.fromEntries(rows.map(({ name, probability }) => [name, probability]));
const chancesAt = async (ccs, lines, options) =>
  chances(await matchText(`mz,ccs\n300,${ccs}\n`, [header, ...lines].join('\n'), options));

test('twins share the probability, and leave a little for none of these', async () => {
  const { a, b } = await chancesAt(170, ['a,M+H,300,170,165,175', 'b,M+H,300,170,165,175']);
  expect(a).toBe(b);
  expect(a + b).toBeGreaterThan(0.95);
  expect(a + b).toBeLessThan(1);
});

test('the only candidate is improbable if its cross section is far off', async () => {
  expect((await chancesAt(200, ['only,M+H,300,170,165,175'])).only).toBeLessThan(0.1);
});

test("the error of the m/z counts, and each candidate's own interval", async () => {
  const { exact, off } = await chancesAt(170, ['exact,M+H,300,170,165,175', 'off,M+H,300.0027,170,165,175']);
  expect(exact).toBeGreaterThan(5 * off);
  const lines = ['narrow,M+H,300,170,168,172', 'wide,M+H,300,170,158,182'];
  const [near, far] = [await chancesAt(170, lines), await chancesAt(179, lines)];
  expect(near.narrow).toBeGreaterThan(2 * near.wide);
  expect(far.wide).toBeGreaterThan(2 * far.narrow);
});

test('a tolerance leaves candidates out, and makes the rest no more probable', async () => {
  const lines = ['near,M+H,300,171,165,177', 'far,M+H,300,175,169,181'];
  expect(await chancesAt(170, lines, { ccsTolerance: 2 })).toEqual({ near: (await chancesAt(170, lines)).near });
  const [row] = await matchText('mz,ccs\n300,150\n', [header, ...lines].join('\n'), { ccsTolerance: 2 });
  expect(row).toMatchObject({ status: 'unmatched', message: 'no candidate within 10 ppm and 2% of the CCS' });
});

test('a feature matches any expected peak', async () => {
  const library = `${header},other_peaks\ntwo,M+H,166,135,131,139,147.5\none,M+H,166,143,139,147,\n`;
  const [best] = await matchText('mz,ccs\n166,147\n', library);
  expect(best).toMatchObject({ name: 'two', ccs: 147.5, basis: 'other peak', outside_interval: false });
});

test('a measured value is preferred to the prediction', async () => {
  const library = `${header},measured\nknown,M+H,300,178,172,184,170.2\nguessed,M+H,300,171,165,177,\n`;
  const [known, guessed] = await matchText('mz,ccs\n300,170\n', library);
  expect(known).toMatchObject({ name: 'known', ccs: 170.2, ccs_error_percent: -0.12, basis: 'measured' });
  expect(known.probability).toBeGreaterThan(guessed.probability);
});

test('the adducts of one group decide together', async () => {
  const lines = ['a,M+H,300,170,165,175', 'b,M+H,300,171,166,176', 'a,M+Na,322,190,185,195', 'b,M+Na,322,178,173,183'];
  const run = (features) => matchText(`id,mz,ccs,group\n${features}`, [header, ...lines].join('\n'));
  expect(namesOf(await run('H,300,170,1\nNa,322,178,2\n'))).toEqual(['a', 'b', 'b', 'a']);
  const together = await run('H,300,170,1\nNa,322,178,1\n');
  expect(namesOf(together)).toEqual(['b', 'a', 'b', 'a']);
  expect(together[0]).toMatchObject({ message: 'combined with Na' });
  expect(together[0].probability).toBeGreaterThan(0.75);
  // Two features cannot both be the same adduct of one compound.
  expect((await run('H,300,170,1\nH2,300,175,1\nNa,322,178,1\n'))[0]).toMatchObject({ name: 'a', message: '' });
});

test("a user's column called probability keeps its name", async () => {
  const [row] = await matchText('mz,ccs,probability\n300,170,high\n', 'mz,ccs\n300,170\n');
  expect(row).toMatchObject({ probability: 'high', ccsflow_probability: expect.any(Number) });
});

test.each([
  ['Post curation result', 'adduct linked to 2_[M+Na]+', '', 'combined with 2'],
  ['Comment', '', 'isotope of 9; adduct linked to 1_[M+H]+', 'combined with 2'],
  ['ion_identities:iin_id', '4', '4', 'combined with 2'],
  ['group', 'NA', 'NA', ''],
])('the column %s with "%s" and "%s" gives the message "%s"', async (column, first, second, message) => {
  const features = `id,mz,ccs,${column}\n1,300,170,${first}\n2,322,178,${second}\n`;
  const [row] = await matchText(features, `${header}\na,M+H,300,170,165,175\na,M+Na,322,178,173,183\n`);
  expect(row.message).toBe(message);
});

test('where most features are not in the library, a middling fit is less probable', async () => {
  const masses = Array.from({ length: 40 }, (_, at) => 400 + at);
  const library = [header, 'middling,M+H,300,175,170,180', ...masses.map((mz) => `x,M+H,${mz},200,194,206`)].join('\n');
  const chanceBeside = async (ccsOf) =>
    (await matchText(['mz,ccs', '300,170', ...masses.map((mz) => `${mz},${ccsOf(mz)}`)].join('\n'), library))[0]
      .probability;
  expect(await chanceBeside(() => 200)).toBeGreaterThan(0.85);
  expect(await chanceBeside((mz) => (mz % 2 ? 170 : 230))).toBeLessThan(0.4);
});
