import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { findOnPath } from '../../../../../test/support/browser.ts';

export function layoutSuite() {
  test('a window 1,280 px wide has room for a long name beside every column', async ({ tab }) => {
    await tab.sees('.ion-table tr:nth-child(3) td.name').toEqual([expect.stringContaining('phosphocholine')]);
    const { width, height } = await tab.box('.ion-table tr:nth-child(3) td.name button');
    expect(width).toBeGreaterThan(180);
    expect(height).toBeLessThan(45);
    expect((await tab.box('.ion-table th:last-child')).right).toBeLessThan(1280);
  });

  test("follows the system's dark theme", async ({ tab }) => {
    const [paper, ink] = await tab.page.$eval('.ion-table', (card) => {
      const { backgroundColor, color } = getComputedStyle(card);
      return [backgroundColor, color].map((rgb) => Number(/\d+/.exec(rgb)![0]));
    });
    expect(paper).toBeLessThan(50);
    expect(ink).toBeGreaterThan(200);
  });

  test.skipIf(!findOnPath('pdftotext'))('prints every row (needs pdftotext)', async ({ tab }) => {
    const { stdout } = await execa('pdftotext', ['-layout', '-', '-'], { input: await tab.page.pdf() });
    const printed = [...stdout.matchAll(/compound (\d+) .* \d{3}\.5000 /g)].map((match) => Number(match[1]));
    expect(printed).toEqual([0, ...Array.from({ length: 41 }, (_, n) => n + 3)]);
    await tab.sees('td.name').toHaveLength(20);
  });

  test('a phone shows the CCS, the error and the verdict without scrolling sideways', async ({ tab }) => {
    const usual = tab.page.viewport();
    onTestFinished(() => tab.page.setViewport(usual));
    await tab.page.setViewport({ width: 360, height: 740 });
    await tab.eventually(() => tab.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    for (const answer of ['td.ccs', 'td[data-title^=Error]', 'td[data-title^=Verdict]']) {
      const { right, width } = await tab.box(answer);
      expect([width > 0, right < 360], answer).toEqual([true, true]);
    }
  });

  test('turning to a short last page keeps the table in view, and the focus on its button', async ({ tab }) => {
    for (const range of ['21–40 of 47', '41–47 of 47']) {
      await tab.press('Next', '.ion-table');
      await tab.sees('.ion-table .pager span').toEqual([range]);
    }
    const { top, bottom } = await tab.box('.ion-table tbody tr:last-child');
    expect([top > 0, bottom < 800]).toEqual([true, true]);
    expect(await tab.page.evaluate(() => document.activeElement.textContent)).toBe('Next');
  });
}
