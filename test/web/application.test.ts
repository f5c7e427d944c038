import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { browserPaths, launchBrowser } from '../support/browser.ts';
import { ccsflow } from '../support/cli.ts';
import { ApplicationTab } from './application-tab.ts';
import { newFolder, startServer } from './rig.ts';
import { engineSuite } from './suites/engine.ts';
import { identifySuite } from './suites/identify.ts';
import { predictSuite } from './suites/predict.ts';

// A page takes a second to load, so a suite's tests follow each other in one tab, as a user's steps would.

let cwd: string, server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  cwd = newFolder();
  [server] = await Promise.all([startServer(cwd), ccsflow(['page', '--out', 'page.html'], { cwd })]);
});
afterAll(async () => {
  await server.stop();
  rmSync(cwd, { recursive: true });
});

test('the file is under 15 MB', () => {
  expect(statSync(join(cwd, 'page.html')).size).toBeLessThan(15e6);
});

/** All that a page finds in the application's database, with bytes as text. */
async function storedText() {
  const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await resultOf(indexedDB.open('keyval-store'));
  const values = await resultOf(database.transaction('keyval').objectStore('keyval').getAll());
  const isBytes = (value) => value instanceof ArrayBuffer || ArrayBuffer.isView(value);
  return JSON.stringify(values, (_, value) => (isBytes(value) ? new TextDecoder().decode(value) : value));
}

const addresses = { 'the file': () => pathToFileURL(join(cwd, 'page.html')).href, 'the server': () => server.address };

for (const name of ['chromium', 'firefox'] as const) {
  describe.skipIf(!browserPaths[name])(`in ${name} (needs it on PATH)`, () => {
    let browser: Browser;
    beforeAll(async () => void (browser = await launchBrowser(name)));
    beforeEach((context) => void Object.assign(context, { browser }));
    afterAll(() => browser?.close());

    describe.each(Object.keys(addresses))('%s', (way) => {
      let tab: ApplicationTab;
      beforeAll(async () => {
        tab = await ApplicationTab.open(browser);
        await tab.visit(addresses[way]());
      });
      beforeEach((context) => void Object.assign(context, { tab }));
      afterEach(async () => {
        await tab.page.evaluate(() => void (location.hash = ''));
        expect(tab.complaints.splice(0)).toEqual([]);
      });
      afterAll(() => tab.page.close());
      describe('predicting', predictSuite);
      describe('identifying', identifySuite);
    });
    test('another local file cannot read the work that the file keeps', async () => {
      const context = await browser.createBrowserContext();
      onTestFinished(() => context.close());
      const tab = await ApplicationTab.open(context);
      await tab.visit(addresses['the file']());
      await tab.paste('CCCCN confidential');
      await tab.sees('td.name button').toContain('confidential');
      const stored = await tab.page.evaluate(storedText);
      expect(stored.length).toBeGreaterThan(500);
      expect(stored).not.toContain('confidential');
    });
    describe('the engine', engineSuite);
  });
}
