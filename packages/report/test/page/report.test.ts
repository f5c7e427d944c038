import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { chromiumPath, launchBrowser, openPage } from '../../../../test/support/browser.ts';
import { renderReport } from '../../src/index.ts';
import { madeUpRun, member, node, row, task } from '../made-up-run.ts';

const markup = '<!--<script></script><img src=x onerror=alert(1)>&amp;';

// Every prediction is 2% too high or 4% too low.
const rows = Array.from({ length: 44 }, (_, ion) => {
  const ccs = 95 + ((ion * 7) % 44);
  const cells = { name: `compound ${ion}`, adduct: ion % 4 ? '[M+H]+' : '[M-H]-', mz: 100.5 + ion, ccs };
  return row(ion, { ...cells, measured: ccs / (ion % 2 ? 1.02 : 0.96), plate: ion === 30 ? 'Blue lid' : '' });
});
rows[1] = row(1, { ...rows[1]!.cells, name: markup, [markup]: markup });
rows.push(row(null, { name: 'broken', smiles: markup, status: 'failed', message: markup }));

const ensemble = [member('OCC[NH3+]', '+H N3', -10, 110, 0.75), member('[OH2+]CCN', markup, -9.999, 118, 0.25)];
const run = madeUpRun({
  rows,
  nodes: [node('first', 'xtb/energy'), node(markup, 'lab/mine', { needs: ['first'] })],
  tasks: [task('first', { ion: 0 }, { outcome: 'cached' }), task(markup, { ion: 0 }, { seconds: 12 })],
  result: { outputs: { ensemble: [1, 41].map((ion) => ({ index: { ion }, value: ensemble })) } },
});

describe.skipIf(!chromiumPath)('the report in a browser (needs chromium on PATH)', () => {
  let folder: string, browser: Browser, page: Page, complaints: string[];
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'ccsflow-test-'));
    writeFileSync(join(folder, 'report.html'), renderReport(run, { title: markup }));
    browser = await launchBrowser();
    ({ page, complaints } = await openPage(browser, join(folder, 'report.html')));
  });
  afterEach(async () => {
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
    await page.getByRole('searchbox').fill('');
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  const texts = (selector: string) => page.locator(selector).allTextContents();
  const names = () => texts('td.name button');
  const points = (section: string) => page.locator(`${section} [aria-label=dot] circle`);
  const press = (name: string | RegExp, within = 'main') => page.locator(within).getByRole('button', { name }).click();

  test('markup in names, columns, reasons and the title shows as text', async () => {
    expect(await names()).toContain(markup);
    for (const place of ['h1', '.failure pre', '.graph .id']) expect(await texts(place)).toContain(markup);
    await press(markup);
    await page.locator('dialog canvas').waitFor();
    for (const place of ['.other dt', '.other dd', '.sites strong']) expect(await texts(place)).toContain(markup);
    expect(await page.locator('img[src=x], #page script').count()).toBe(0);
  });

  test('draws a structure in each row', async () => {
    const widths = await page.locator('.ion-table img').evaluateAll((all) => all.map((image) => image.naturalWidth));
    expect(widths.filter((width) => width > 0)).toHaveLength(20);
  });

  test('searches every page and every column, and the plot follows', async () => {
    expect(await points('#predictions').count()).toBe(44);
    for (const [query, found] of [
      ['LID blue', ['compound 30']],
      ['141.5', ['compound 41']],
      ['nothing', []],
    ] as const) {
      await page.getByRole('searchbox').fill(query);
      expect(await names()).toEqual(found);
      expect(await points('#predictions').count()).toBe(found.length);
    }
  });

  test('filters by adduct', async () => {
    await press('[M−H]⁻');
    expect(await texts('td.adduct')).toEqual(Array(11).fill('[M−H]⁻'));
    await press('All adducts');
  });

  test('sorts numbers as numbers, both ways, with failures last', async () => {
    await press(/^CCS/);
    expect((await texts('td.ccs')).slice(3, 7)).toEqual(['98.0', '99.0', '100.0', '101.0']);
    await press(/^CCS/);
    expect((await texts('td.ccs'))[0]).toBe('138.0');
    await press('Last');
    expect((await texts('td.ccs')).slice(-2)).toEqual(['95.0', 'failed']);
  });

  test('an opened ion has its sites, its conformers and a model that turns', async () => {
    await page.getByRole('searchbox').fill('141.5');
    await press('compound 41');
    const canvas = page.locator('dialog canvas');
    await canvas.waitFor();
    expect(await texts('.conformers td')).toEqual([
      ...['1', '+H N3', '0.00', '75.0%', '110.0'],
      ...['2', markup, '0.63', '25.0%', '118.0'],
    ]);
    const picture = () => canvas.evaluate((element) => element.toDataURL());
    const before = await picture();
    await canvas.dragTo(canvas, { sourcePosition: { x: 100, y: 100 }, targetPosition: { x: 250, y: 150 } });
    expect(await picture()).not.toBe(before);

    await press('2', '.conformers');
    const [download] = await Promise.all([page.waitForEvent('download'), press('Save XYZ', 'dialog')]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^12\ncompound 41 \[M\+H\]\+ conformer 2\n/);
  });

  test('a click on a point opens its ion', async () => {
    await page.getByRole('searchbox').fill('blue');
    await points('#predictions').hover();
    await page.locator('#predictions [aria-label=tip] text').waitFor();
    await page.mouse.down();
    await page.mouse.up();
    expect(await page.locator('dialog h2').textContent()).toBe('compound 30 [M+H]⁺');
  });

  test('compares with measured values', async () => {
    expect(await texts('#accuracy dd')).toEqual(['44', '3.00%', '3.00%', '−1.00%', '50.0%']);
    expect(await points('#accuracy').count()).toBe(2 * 44);
  });

  test('the graph has times and cache hits', async () => {
    expect(await texts('.graph text:not(.id)')).toEqual(['1 cached', '1 ran · 12.0 s']);
  });

  test('a phone shows the CCS without scrolling sideways', async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.waitForFunction('document.documentElement.scrollWidth <= 360');
    const { x, width } = (await page.locator('td.ccs').first().boundingBox())!;
    expect(x + width).toBeLessThan(360);
  });
});
