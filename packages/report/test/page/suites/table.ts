import { scoreOf } from '@ccsflow/compounds/measured';
import { expect, test } from 'vitest';
import { markup, rows } from '../made-up-pages.ts';

const names = 'td.name button';
const points = '#predictions [aria-label=dot] circle';

export function tableSuite() {
  test('markup in names, columns, reasons, methods and the title shows as text', async ({ tab }) => {
    for (const place of [names, 'h1', '.failure pre', '.graph .id', '.methods li'])
      await tab.sees(place).toContain(markup);
    await tab.press(markup, '.ion-table');
    for (const place of ['.other dt', '.other dd', 'dialog .site strong']) await tab.sees(place).toContain(markup);
    await tab.sees('img[src=x], #page script, .methods a').toEqual([]);
  });

  test('draws a structure in each row', async ({ tab }) => {
    const drawn = () => tab.page.$$eval('.ion-table img', (all) => all.filter((image) => image.naturalWidth).length);
    await tab.eventually(drawn).toBe(20);
  });

  test('searches every page and every column, and the plot follows', async ({ tab }) => {
    await tab.sees(points).toHaveLength(44);
    for (const [query, found] of Object.entries({
      'LID bl': ['compound 30'],
      '140.5': ['compound 40'],
      '138.0': ['compound 25'],
      zz: [],
    })) {
      await tab.type('[type=search]', query);
      await tab.sees(names).toEqual(found);
      await tab.sees(points).toHaveLength(found.length);
    }
  });

  test('finds an adduct as it is displayed, as it is typed, and by its button', async ({ tab }) => {
    for (const query of ['[M−H]⁻', '[m-h]-']) {
      await tab.type('[type=search]', query);
      await tab.sees('.ion-table td.adduct').toEqual(Array(11).fill('[M−H]⁻'));
    }
    await tab.type('[type=search]', ' ');
    await tab.press('[M+H]⁺', '.toolbar');
    await tab.sees('.toolbar output').toEqual(['36 of 47 ions']);
  });

  test('sorts numbers as numbers, both ways, with failures last', async ({ tab }) => {
    await tab.press('CCS', '.ion-table');
    await tab.eventually(async () => (await tab.texts('td.ccs')).slice(4, 7)).toEqual(['99.0', '100.0', '101.0']);
    await tab.press('CCS', '.ion-table');
    await tab.press('Last', '.ion-table');
    await tab.sees('td.ccs').toEqual(['98.0', '97.0', '96.0', '95.0', 'failed', 'failed', 'failed']);
  });

  test('has the figures of evaluate, which count a failure as a miss', async ({ tab }) => {
    const score = scoreOf(rows.map(({ cells }) => cells).filter((cells) => 'measured' in cells));
    expect(score).toMatchObject({ rows: 46, failed: 2, medianError: 4, within3: 45.7, bias: -4 });
    await tab.sees('#accuracy dd').toEqual(['46', '2', '4.00%', '45.7%', `${score.over5}%`, '−4.00%', '45.7%']);
    await tab.sees('#accuracy [aria-label=dot] circle').toHaveLength(2 * 44);
  });

  test('names the worst ion, opens it with one click, and sorts by the size of the error', async ({ tab }) => {
    await tab.press('Error', '.ion-table');
    await tab.sees(`.ion-table tr:first-child ${names}`).toEqual(['compound 9']);
    await tab.sees('.worst tr:first-child td').toEqual(['compound 9', '[M+H]⁺', '114.0', '126.7', '−10.0']);
    await tab.press('compound 9', '.worst');
    await tab.sees('dialog h2').toEqual(['compound 9 [M+H]⁺']);
  });

  test('lists both of two identical rows that failed', async ({ tab }) => {
    await tab.sees('.failure strong').toContain('twin [M+H]+ (plate.csv, row 46); twin [M+H]+ (plate.csv, row 60)');
  });

  test('a click on a point opens its ion', async ({ tab }) => {
    await tab.type('[type=search]', 'blue');
    await tab.sees(points).toHaveLength(1);
    await tab.page.hover(points);
    await tab.sees('#predictions [aria-label=tip] text').toHaveLength(1);
    await tab.page.click(points);
    await tab.sees('dialog h2').toEqual(['compound 30 [M+H]⁺']);
  });

  test('the graph has times and cache hits', async ({ tab }) => {
    await tab.sees('.graph text:not(.id)').toEqual(['1 cached · 1 failed · 1.0 s', '1 ran · 12.0 s']);
  });

  test("shows each pair of compare with its verdict, and the chosen pair's traces", async ({ tab }) => {
    await tab
      .sees('#comparison tr:first-child td')
      .toEqual(['compound 41 compound 42 [M+H]⁺', '+5.8 ± 1.1', '35', '97.0%', '99.0%', 'separable']);
    await tab.press('compound 5', '#comparison');
    await tab.sees('#comparison [aria-label=text]').toEqual(expect.arrayContaining(['● compound 5', '● compound 6']));
    await tab.sees('#comparison [aria-label^=x-axis]').toContain('CCS in N₂ (Å²), at resolving power 80');
  });
}
