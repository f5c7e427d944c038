import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest';
import { browserPaths, launchBrowser } from '../../../../test/support/browser.ts';
import { Tab } from '../../../../test/support/tab.ts';
import { madeUpPages } from './made-up-pages.ts';
import { ionSuite } from './suites/ion.ts';
import { layoutSuite } from './suites/layout.ts';
import { otherPagesSuite } from './suites/other-pages.ts';
import { tableSuite } from './suites/table.ts';

// A browser takes seconds to start and a page to load, so all the suites share one tab of each browser.

let folder: string;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'ccsflow-test-'));
  for (const [name, text] of Object.entries(await madeUpPages())) writeFileSync(join(folder, `${name}.html`), text);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

for (const name of ['chromium', 'firefox'] as const) {
  describe.skipIf(!browserPaths[name])(`in ${name} (needs it on PATH)`, () => {
    let browser: Browser, tab: Tab;
    const load = (page: string, hash?: string) => tab.load(join(folder, `${page}.html`), hash);
    beforeAll(async () => {
      browser = await launchBrowser(name);
      tab = await Tab.open(browser);
    });
    beforeEach((context) => void Object.assign(context, { tab, load }));
    afterEach(() => expect(tab.complaints.splice(0)).toEqual([]));
    afterAll(() => browser?.close());

    describe('a finished run', () => {
      beforeAll(() => load('finished'));
      afterEach(async () => {
        await tab.page.evaluate(() => void (location.hash = ''));
        await tab.sees('.toolbar output, dialog h2').toEqual(['47 ions']);
      });
      describe('the table', tableSuite);
      describe('an ion', ionSuite);
      describe('the layout', layoutSuite);
    });
    describe('other pages', otherPagesSuite);
  });
}
