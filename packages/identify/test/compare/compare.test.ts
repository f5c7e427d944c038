import { expect, test } from 'vitest';
import { compare } from '../../src/index.ts';
import { ionsOf, searchGiving } from '../predictor.ts';

const pairOf = async (texts, adduct, options, predictor) =>
  (await compare(await ionsOf(texts, adduct), options, predictor)).rows[0];
const amines = ['CCCCCCCCN', 'CCN(C(C)C)C(C)C'];

test('octylamine and diisopropylethylamine are separable in a drift tube', async () => {
  const row = await pairOf(amines, 'M+H', {}, searchGiving([139], [128]));
  expect(row).toMatchObject({ verdict: 'separable', difference_percent: -8.24 });
  expect(Math.min(row.probability_separable, row.probability_order)).toBeGreaterThan(0.9);
});

const xylidines = ['Cc1ccc(N)c(C)c1', 'Cc1ccc(C)c(N)c1'];

test('the probabilities grow with the difference and the resolving power, and a verdict takes nine in ten', async () => {
  const at = (ccs, resolvingPower) => pairOf(xylidines, 'M+H', { resolvingPower }, searchGiving([130], [ccs]));
  const [coarse, near, fine, far] = [
    await at(130.1, 10),
    await at(130.1, 60),
    await at(130.1, 200),
    await at(138, 200),
  ];
  const chances = [coarse, near, fine, far].map(({ probability_separable }) => probability_separable);
  expect(chances).toEqual(chances.toSorted());
  expect([coarse.verdict, fine.verdict]).toEqual(['not separable', 'undecided']);
  expect([near.probability_order, far.probability_order > 0.7]).toEqual([expect.closeTo(0.5, 1), true]);
});

test("a second peak under the other's main one counts against a separation", async () => {
  const row = await pairOf(amines, 'M+H', {}, searchGiving([139, 128], [128]));
  expect(row).toMatchObject({ verdict: 'undecided', message: expect.stringContaining('at 128.0, may overlap') });
});

test.each([
  [['FA 18:1(9Z)', 'FA 18:1(9E)'], 'M-H'],
  [['FA 18:1(9Z)', 'FA 18:1(11Z)'], 'M-H'],
  [['CN(C)c1ccc(cc1)/C=C/c1ccccc1', 'CN(C)c1ccc(cc1)/C=C\\c1ccccc1'], 'M+H'],
])('the graph never calls %j not separable', async (texts, adduct) => {
  const row = await pairOf(texts, adduct, { resolvingPower: 5 });
  expect(row).toMatchObject({ verdict: 'undecided', message: expect.stringContaining('cannot see this difference') });
});

test('mirror images are not separable', async () => {
  const row = await pairOf(['C[C@H](N)C(=O)O', 'C[C@@H](N)C(=O)O'], 'M+H', { resolvingPower: 1000 });
  expect(row).toMatchObject({ verdict: 'not separable', probability_separable: 0 });
});

test('isobars of one charge are paired within the given ppm, whatever their adducts', async () => {
  // Glutamine and lysine lie 247 ppm apart.
  const input = await ionsOf(['NC(=O)CCC(N)C(=O)O', 'NCCCCC(N)C(=O)O'], 'M+H');
  const counts = await Promise.all(
    [undefined, 200, 300].map(async (ppm) => (await compare(input, { ppm })).rows.length),
  );
  expect(counts).toEqual([0, 0, 1]);
  const { rows } = await compare(await ionsOf(['PC 34:1', 'PC 36:4'], 'M+H', 'M+Na'), { ppm: 5 });
  expect(rows).toMatchObject([{ first: 'PC 34:1', adduct: '[M+Na]+', second_adduct: '[M+H]+', second_mz: 782.5694 }]);
});
