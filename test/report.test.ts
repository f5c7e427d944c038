import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chromiumPath, launchBrowser, openPage } from './support/browser.ts';
import { ccsflow, temporaryFolder } from './support/cli.ts';

const ionizing = `
name: sites
nodes:
  read: { uses: chem/smiles, with: { smiles: NCCO } }
  ionize:
    uses: chem/ionize
    each: { adduct: $inputs.adducts }
    with: { molecule: $read.molecule, adduct: $adduct }
inputs:
  adducts: { type: 'string[]', default: ['[M+H]+', '[M-Cl]+'] }
outputs: { mz: $ionize.mz, structures: $ionize.structures }
`;

async function folderWithRun() {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'sites.yaml'), ionizing);
  writeFileSync(join(cwd, 'run.json'), (await ccsflow(['run', 'sites.yaml', '--json'], { cwd })).stdout);
  return cwd;
}

describe.skipIf(!chromiumPath)('pages in a browser (needs chromium on PATH)', () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  test('the command that predict suggests gives a report of its results', async () => {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'a.csv'), 'name,smiles\n<script>alert(1)</script>,NCCO\nunclosed,C1CC\n');
    const predicted = await ccsflow(['predict', 'a.csv', '--adduct', 'M+H', '--json'], { cwd });
    const [{ ccs, conformers }] = JSON.parse(predicted.stdout);
    const { stdout: file } = await ccsflow(/ccsflow (report .*)/.exec(predicted.stderr)![1]!.split(' '), { cwd });

    const { page, complaints } = await openPage(browser, file);
    expect(await page.locator('td.ccs').allTextContents()).toEqual([ccs.toFixed(1), 'failed']);
    expect(await page.locator('#failures').textContent()).toMatch(/unclosed.*Unclosed ring/);
    expect(await page.locator('#methods').textContent()).toMatch(/RDKit 20\d\d.*xtb \d+\.\d.*nitrogen at 300 K/);
    expect(await page.locator('#methods').textContent()).not.toContain('The step');
    await page.getByRole('button', { name: '<script>alert(1)</script>' }).click();
    await page.locator('dialog canvas').waitFor();
    expect(await page.locator('.conformers tbody tr').count()).toBe(conformers);
    expect(complaints).toEqual([]);
  });

  test('a plain run has its outputs, failures and graph', async () => {
    const cwd = await folderWithRun();
    const { file } = JSON.parse((await ccsflow(['report', '--json', '--out', 'new/run.html'], { cwd })).stdout);
    const { page, complaints } = await openPage(browser, file);
    expect(await page.locator('h2').allTextContents()).toEqual(['Outputs', 'Failures', 'Workflow', 'Methods']);
    expect(await page.locator('#failures').textContent()).toMatch(/adduct 1 at ionize.*\[M-Cl\]\+/);
    expect(await page.locator('.step.failed .id').allTextContents()).toEqual(['ionize']);
    expect(complaints).toEqual([]);
  });

  test('view embeds a SMILES for a 3D page', async () => {
    const cwd = temporaryFolder();
    const { stdout: file } = await ccsflow(['view', 'CCO', '--out', 'ethanol.html'], { cwd });
    const { page, complaints } = await openPage(browser, file);
    await page.locator('canvas').waitFor();
    expect(await page.locator('.sites small').textContent()).toContain('C2H6O');
    expect(complaints).toEqual([]);
  });
});

test('view draws the readable rows of a table, and names the others', async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'a.csv'), 'name,smiles\n<b>&,CCO\nunclosed,C1CC\n');
  const { stdout, stderr, exitCode } = await ccsflow(['view', 'a.csv', '--out', '-'], { cwd });
  expect(stdout).toMatch(/^<svg .*>&lt;b&gt;&amp;<\/text>.*C2H6O/s);
  expect(stderr).toContain('a.csv, row 3');
  expect(exitCode).toBe(1);
});

test("view draws a task's result, from the cache or from JSON", async () => {
  const cwd = await folderWithRun();
  for (const source of [['--task', 'ionize[adduct=0]'], ['run.json']]) {
    const { stdout: file, exitCode } = await ccsflow(['view', ...source], { cwd });
    expect(readFileSync(file, 'utf8')).toMatch(/^<svg .*C2H8NO · charge \+1 · \+H N/s);
    expect(exitCode).toBe(0);
  }
});

test.each([
  [['report'], /no runs/],
  [['report', '--out', 'results.csv'], /must be one of \.html/],
  [['view', 'C1CC'], /Unclosed ring/],
  [['view', 'CCO', '--out', 'a.png'], /must be one of \.svg/],
])('%j is refused, and writes nothing', async (args, message) => {
  const cwd = temporaryFolder();
  const { stderr, exitCode } = await ccsflow(args, { cwd });
  expect(stderr).toMatch(message);
  expect(exitCode).toBe(2);
  expect(['ccsflow-report.html', 'ccsflow-view.svg', 'a.png'].some((name) => existsSync(join(cwd, name)))).toBe(false);
});
