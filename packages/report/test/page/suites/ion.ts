import { readXyz } from '@ccsflow/chem';
import { expect, test } from 'vitest';
import type { Tab } from '../../../../../test/support/tab.ts';
import { markup } from '../made-up-pages.ts';

async function openProtomers(tab: Tab) {
  await tab.type('[type=search]', 'OCCN');
  await tab.sees('td.name button').toEqual(['compound 41']);
  await tab.press('compound 41', '.ion-table');
  await tab.sees('dialog canvas').toHaveLength(1);
}

export function ionSuite() {
  test('has each peak and site with its CCS, weight and structure, and why one was dropped', async ({ tab }) => {
    await openProtomers(tab);
    await tab.sees('.peak strong').toEqual(['118.0 Å²', '126.0 Å²']);
    await tab.sees('.peak p').toEqual(['+H N3 weight 75.0%', `${markup} weight 25.0%`]);
    await tab
      .sees('dialog .site span')
      .toEqual(['118.0 Å² · 75.0%', '126.0 Å² · 25.0% · +0.6\u00a0kcal/mol', '0.0% · +31.0\u00a0kcal/mol']);
    await tab.sees('dialog .site small').toEqual(['Dropped: too high in energy']);
    await tab.sees('dialog :is(.site, .peak) img').toHaveLength(5);
    await tab
      .sees('.conformers td')
      .toEqual([...['1', '+H N3', '0.00', '75.0%', '110.0'], ...['2', markup, '0.63', '25.0%', '118.0']]);
  });

  test('stays open, with the search and the chosen conformer, through Back, Forward and a reload, and has a link', async ({
    tab,
  }) => {
    const state = () =>
      tab.page.$eval('[type=search]', (box) => [
        box.value,
        document.querySelector('dialog[open] h2')?.textContent ?? null,
      ]);
    await openProtomers(tab);
    await tab.page.evaluate(() => history.back());
    await tab.eventually(state).toEqual(['OCCN', null]);
    await tab.page.evaluate(() => history.forward());
    await tab.eventually(state).toEqual(['OCCN', 'compound 41 [M+H]⁺']);
    await tab.press('2', '.conformers');
    await tab.page.reload();
    await tab.eventually(state).toEqual(['OCCN', 'compound 41 [M+H]⁺']);
    await tab.sees('.conformers .chosen button').toEqual(['2']);
    await tab.press('Link to this ion', 'dialog');
    await tab.eventually(state).toEqual(['', 'compound 41 [M+H]⁺']);
    expect(await tab.page.evaluate(() => location.hash)).toBe('#ion=42');
  });

  test('has a trace with its isomer and its measured value, which narrows with resolving power', async ({ tab }) => {
    await openProtomers(tab);
    await tab
      .sees('dialog .trace [aria-label=text]')
      .toEqual(['● compound 41', '● compound 42', '● Measured 115.7 Å² (dashed)']);
    const isomer = 'dialog .trace :nth-last-child(1 of [aria-label=line]) path';
    const { width } = await tab.box(isomer);
    await tab.type('dialog .power input', '300');
    await tab.sees('dialog .trace [aria-label^=x-axis]').toContain('CCS in N₂ (Å²), at resolving power 300');
    expect((await tab.box(isomer)).width).toBeLessThan(width / 2);
  });

  test('saves a plot as an SVG that needs no page, and a conformer with its charge and conditions', async ({ tab }) => {
    await openProtomers(tab);
    const svg = await tab.save('Save SVG', 'dialog .trace');
    expect(svg).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg".*stroke="#0072b2"/s);
    expect(svg).not.toContain('var(--series');
    await tab.press('2', '.conformers');
    const [{ charge, elements, title }] = readXyz(await tab.save('Save XYZ', 'dialog'));
    expect([charge, elements.length]).toEqual([1, 12]);
    expect(title).toBe('charge=1 ccsflow(gas=N2 temperature=300 parameters=classic) compound 41 [M+H]+ conformer 2');
  });

  test('can be opened, turned in 3D and closed with the keyboard alone', async ({ tab }) => {
    const { keyboard } = tab.page;
    const hasFocus = (selector: string) =>
      tab.page.evaluate((wanted) => document.activeElement.matches(wanted), selector);
    const tabTo = async (selector: string) => {
      for (let presses = 0; presses < 30 && !(await hasFocus(selector)); presses++) await keyboard.press('Tab');
      expect(await hasFocus(selector)).toBe(true);
    };
    const picture = () => tab.page.$eval('dialog canvas', (canvas) => canvas.toDataURL());
    await tab.type('[type=search]', 'OCCN');
    await tabTo('td.name button');
    await keyboard.press('Enter');
    await tab.sees('dialog canvas').toHaveLength(1);
    await tabTo('.scene');
    const before = await picture();
    await keyboard.press('ArrowRight');
    await tab.eventually(picture).not.toBe(before);
    await keyboard.press('Escape');
    await tab.sees('dialog h2').toEqual([]);
    expect(await hasFocus('td.name button')).toBe(true);
  });
}
