import { expect, test } from 'vitest';
import { markup } from '../made-up-pages.ts';

export function otherPagesSuite() {
  test('an interrupted run has finished, failed and waiting rows, and a command with its cache', async ({
    tab,
    load,
  }) => {
    await load('interrupted');
    await tab.sees('td.ccs').toEqual(['95.0', 'failed', 'waiting']);
    await tab.sees('.facts span').toContain('3 ions, 1 finished, 1 failed, 1 waiting');
    await tab.sees('.failure pre').toEqual(['No SCF.']);
    await tab.sees('.warning code').toEqual(["ccsflow resume 20260101-120000-abcdef --cache '/lab/my cache'"]);
    await tab.press('Waiting');
    await tab.sees('td.name').toEqual(['later']);
    await tab.press('Finished');
    await tab.press('compound 0');
    await tab.sees('.peak strong').toEqual(['118.0 Å²', '126.0 Å²']);
  });

  test("a plain run labels its outputs with the items' values", async ({ tab, load }) => {
    await load('plain');
    await tab.sees('.output th').toEqual(['ethanol', 'text 300']);
    await tab.sees('.output td').toEqual(['10', '11']);
  });

  test('a plain run that was cut short shows what had finished, with few digits, and says what had not', async ({
    tab,
    load,
  }) => {
    await load('cutShort');
    await tab.sees('.output td').toEqual(['0.3']);
    await tab
      .sees('.output .note')
      .toEqual(['1 item had finished when the run stopped.', 'Nothing of it had finished when the run stopped.']);
    await tab.sees('.notes li').toEqual(['Left out: readme.docx']);
    await tab.sees('.methods p').toEqual([expect.stringMatching(/^The results that finished/)]);
  });

  test("match has each feature's candidates, their traces and the chance of none", async ({ tab, load }) => {
    await load('matches');
    await tab.sees('.features tr:first-child td').toEqual(['F1', '62.0600', '111.0', markup, expect.any(String)]);
    await tab.sees('.feature td:nth-child(3)').toEqual(['110.0 107.0–113.0', '116.0 113.0–119.0']);
    await tab
      .sees('.feature p.number')
      .toEqual([expect.stringMatching(/^1 candidate beyond/), expect.stringMatching(/^None of these/)]);
    const shares = (await tab.texts('.feature td:last-child, .feature p.number')).map((text) =>
      parseFloat(text.replace(/.*: /, '')),
    );
    expect(shares.reduce((a, b) => a + b)).toBeCloseTo(100, 0);
    expect(shares[0]).toBe(Math.max(...shares));
    expect(shares[2]).toBeGreaterThan(2);
    await tab.sees('.feature [aria-label=text]').toContain('● Measured 111.0 Å² (dashed)');
    await tab.press('F2');
    await tab.sees('.feature .warning').toEqual(['no candidate within 10 ppm']);
    await tab.page.reload();
    await tab.sees('.feature h2').toEqual(['F2 m/z 99.0000']);
    await tab.page.evaluate(() => history.back());
    await tab.sees('.feature h2').toEqual(['F1 m/z 62.0600']);
  });

  test("locate draws each position's probability on its atoms", async ({ tab, load }) => {
    await load('located');
    await tab.sees('.marked-parent .chance').toEqual(['20%', '70%', '10%', '70%']);
    const offsets = await tab.page.$eval('.marked-parent', (figure) => {
      const text = decodeURIComponent(figure.querySelector('image').getAttribute('href').split(',')[1]);
      const labels = [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('text')];
      return ['N', 'Cl'].map((symbol) => {
        const label = labels.find(({ textContent }) => textContent === symbol);
        const mark = [...figure.querySelectorAll('g')].find(({ textContent }) => textContent.startsWith(symbol));
        const { e, f } = mark.transform.baseVal[0].matrix;
        return Math.hypot(e - label.getAttribute('x'), f - label.getAttribute('y'));
      });
    });
    expect(Math.max(...offsets)).toBeLessThan(20);
    await tab.press('N3');
    await tab.sees('.location h3').toContain('hydroxylation at N3');
  });

  test('view keeps the model in sight when a structure far down is chosen', async ({ tab, load }) => {
    await load('gallery');
    await tab.sees('canvas').toHaveLength(1);
    for (const viewport of [
      { width: 1280, height: 600 },
      { width: 400, height: 700 },
    ]) {
      await tab.page.setViewport(viewport);
      await tab.page.evaluate(() => scrollTo(0, document.body.scrollHeight));
      await tab.press('chain 12');
      await tab.sees('.model h3').toEqual(['chain 12']);
      const { top, bottom } = await tab.box('.scene');
      expect(top).toBeGreaterThanOrEqual(0);
      expect(bottom).toBeLessThan(viewport.height);
    }
  });
}
