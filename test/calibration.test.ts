import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ccsflow, temporaryFolder } from './support/cli.ts';

const amines = ['c1ccncc1', 'c1cnccn1', 'c1cncnc1', 'c1ccnnc1', 'c1cscn1', 'c1cocn1', 'Cc1ccncc1', 'Clc1ccncc1'].concat(
  ['Fc1ccncc1', 'CN(C)C', 'C1CCNC1', 'c1ccc2ncccc2c1'],
);

test('a laboratory evaluates, fits and predicts for an instrument that reads 6% high', async () => {
  const cwd = temporaryFolder();
  const run = async (...args) => {
    const { stdout, stderr, exitCode } = await ccsflow([...args, '--json'], { cwd });
    return { value: JSON.parse(stdout), stderr, exitCode };
  };
  const predicted = (await run('predict', ...amines, '--adduct', '[M+H]+')).value;
  for (const { low, ccs, high, uncorrected } of predicted) {
    expect(low < ccs && ccs < high && uncorrected !== ccs).toBe(true);
  }
  const lines = predicted.map(({ smiles, ccs }, at) => `${smiles},[M+H]+,${ccs * (1.06 + 0.004 * Math.sin(at))}`);
  const faulty = ['C1CC,[M+H]+,130', 'CCN,[M+H]+,n/a'];
  writeFileSync(join(cwd, 'standards.csv'), ['smiles,adduct,CCS', ...lines.slice(1), ...faulty].join('\n'));

  const before = await run('evaluate', 'standards.csv');
  expect(before.exitCode).toBe(1);
  expect(before.value.overall).toMatchObject({ rows: 12, failed: 1, within3: 0 });
  expect(before.value.overall.bias).toBeCloseTo(100 / 1.06 - 100, 0);
  expect(before.value.unusable).toEqual([expect.stringMatching(/row 14.*"n\/a"/)]);
  expect(before.value.cost.medianSeconds).toBeGreaterThan(0);

  const fit = await run('fit', 'standards.csv', '--out', 'ours.json', '--geometries', 'kept', '--credit', 'Made up.');
  expect(fit.value.overall).toMatchObject({ rows: 12, failed: 1, within3: 91.7 });
  expect(fit.value.overall.medianError).toBeLessThan(1);
  expect(JSON.parse(readFileSync(join(cwd, 'ours.json'), 'utf8')).description).toMatch(/11 measured values. Made up/);

  const [unseen] = (await run('predict', amines[0], '--adduct', '[M+H]+', '--parameters', 'ours.json')).value;
  expect(Math.abs(unseen.ccs / predicted[0].ccs - 1.06)).toBeLessThan(0.015);

  const again = await run('fit', 'standards.csv', '--geometries', 'kept', '--cache', 'empty', '--dry-run');
  expect(again.value.nodes.map(({ node }) => node)).not.toContain('embed');
}, 300_000);

test.each([
  ['evaluate', 'smiles,adduct\nCCN,M+H', /no column of measured values/],
  ['evaluate', 'smiles,ccs\nCCN,120', /row 2: a measured value needs exactly one adduct/],
  ['evaluate', 'smiles,adduct,ccs\nCCN,M+H,1.2', /1.2 is no cross section/],
  ['fit', 'smiles,adduct,ccs\nCCN,M+H,120', /at least 10 different compounds/],
])('%s refuses a table that it cannot use (%#)', async (command, text, message) => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'table.csv'), text);
  const { stderr, exitCode } = await ccsflow([command, 'table.csv'], { cwd });
  expect(stderr).toMatch(message);
  expect(exitCode).toBe(2);
});
