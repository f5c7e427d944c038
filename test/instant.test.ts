import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ccsflow, temporaryFolder } from './support/cli.ts';

const amines = [2, 3, 4, 5, 6, 7].flatMap((count) => [`${'C'.repeat(count)}N(C)C`, `${'C'.repeat(count)}c1ccncc1`]);
const width = ({ low, high }) => Math.log(high / low);

test('a laboratory calibrates instant to its 1/K0 values, and is told where its standards end', async () => {
  const cwd = temporaryFolder();
  const run = async (...args) => {
    const { stdout, stderr } = await ccsflow([...args, '--workflow', 'instant', '--json'], { cwd });
    return { value: JSON.parse(stdout), stderr };
  };
  const compounds = [...amines, 'PC 34:1', 'peptide:GASPK', '--adduct', '[M+H]+'];
  const plain = (await run('predict', ...compounds)).value;
  expect(plain.map(({ status }) => status)).toEqual(Array(14).fill('ok'));
  const lines = plain.slice(1, 12).map(({ smiles, inverse_k0 }) => `${smiles},[M+H]+,N2,${1.06 * inverse_k0}`);
  writeFileSync(join(cwd, 'standards.csv'), ['smiles,adduct,gas,1/K0', ...lines, 'CCN,[M+H]+,He,0.2'].join('\n'));

  const fit = await run('fit', 'standards.csv', '--out', 'ours.json');
  expect(fit.stderr).toMatch(/Left out 1 row measured in He/);
  expect(fit.value.overall).toMatchObject({ rows: 11, within3: 100 });
  expect(fit.value.unfitted.overall.bias).toBeCloseTo(100 / 1.06 - 100, 1);

  const scaled = (await run('predict', ...compounds, '--parameters', 'ours.json')).value;
  expect(scaled[0].ccs / plain[0].ccs).toBeCloseTo(1.06, 2);
  expect(scaled[5]).toMatchObject({ calibration: `ours on ${plain[5].calibration}`, message: '' });
  expect(scaled[12].message).toMatch(/much larger than all of the calibration's standards/);
  expect(width(scaled[12])).toBeGreaterThan(1.2 * width(plain[12]));
}, 300_000);

test('instant refuses a gas potential once, before any row', async () => {
  const { stderr, exitCode } = await ccsflow(['predict', 'CCN', '--workflow', 'instant', '--parameters', 'classic'], {
    cwd: temporaryFolder(),
  });
  expect([stderr, exitCode]).toEqual([expect.stringMatching(/--parameters: .*hold a gas potential/), 2]);
});
