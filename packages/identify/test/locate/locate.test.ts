import { expect, test } from 'vitest';
import { locate } from '../../src/index.ts';
import { searchGiving } from '../predictor.ts';

// Its positions are the ortho, meta and para carbons: C3, C4 and C5.
const aniline = 'Nc1ccccc1';
const options = { change: 'hydroxylation', adduct: 'M+H' };
const search = () => searchGiving([120], [121], [130], [131]);

test('the nearest position ranks first, and the conclusion names those that cannot be told apart', async () => {
  const { rows, conclusion } = await locate(aniline, { ...options, ccs: 131.5 }, search());
  expect(rows).toMatchObject([
    { rank: 1, site: 'C5', ccs: 131, difference_percent: 9.17, message: 'cannot be told apart from C4' },
    { rank: 2, site: 'C4', atoms: '4 6' },
    { rank: 3, site: 'C3', message: '' },
  ]);
  expect(rows[0].probability + rows[1].probability + rows[2].probability).toBeCloseTo(1, 2);
  expect(conclusion).toMatch(/^The CCS cannot tell C5 and C4 apart; together they have 9\d%\.$/);
});

test("the parent's measurement takes out an instrument's offset", async () => {
  const exact = await locate(aniline, { ...options, ccs: 121, parentCcs: 120 }, search());
  const high = await locate(aniline, { ...options, ccs: 121 * 1.07, parentCcs: 120 * 1.07 }, search());
  const summary = ({ rows }) =>
    rows.map(({ site, probability, difference_percent }) => [site, probability, difference_percent]);
  expect(summary(high)).toEqual(summary(exact));
  expect(high.conclusion).toMatch(/^C3 is the most probable position/);
  expect((await locate(aniline, { ...options, ccs: 121 * 1.07 }, search())).rows[0].site).toBe('C4');
});

test('a value that fits no position, and a position that failed, are said', async () => {
  const { rows, conclusion } = await locate(
    aniline,
    { ...options, ccs: 160 },
    searchGiving([120], [121], undefined, [131]),
  );
  expect(rows.at(-1)).toMatchObject({ site: 'C4', status: 'failed', rank: null, message: 'No SCF.' });
  expect(conclusion).toMatch(/outside every interval.*Left out, for want of a value: C4/);
});

test.each([
  [aniline, { ccs: 21.5 }, '--ccs: 21.5 is no cross section'],
  [aniline, { ccs: 130, parentCcs: 0.6 }, '--parent-ccs: 0.6 is no cross section'],
  [aniline, { ccs: 130, change: 'dealkylation' }, 'no position for the change'],
  [aniline, { ccs: 130, adduct: 'M+H, M+Na' }, 'the one that was measured'],
  [aniline, { ccs: 190 }, 'no position comes near 190'],
  [aniline, {}, 'needs the option "ccs"'],
  ['C1', { ccs: 130 }, 'The parent: Invalid SMILES'],
])('%s with %j is refused', async (parent, more, message) => {
  await expect(locate(parent, { ...options, ...more })).rejects.toThrow(message);
});
