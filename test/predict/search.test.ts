import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ccsflow, temporaryFolder } from '../support/cli.ts';

const PROTOMERS = {
  benzocaine: 'CCOC(=O)c1ccc(N)cc1',
  PABA: 'Nc1ccc(cc1)C(=O)O',
  aniline: 'Nc1ccccc1',
  ciprofloxacin: 'OC(=O)c1cn(C2CC2)c2cc(N3CCNCC3)c(F)cc2c1=O',
};

async function predict(compounds, ...flags) {
  const cwd = temporaryFolder();
  const rows = Object.entries(compounds).map((cells) => cells.join(','));
  writeFileSync(join(cwd, 'compounds.csv'), ['name,smiles', ...rows].join('\n'));
  const { stdout } = await ccsflow(['predict', 'compounds.csv', '--adduct', '[M+H]+', '--json', ...flags], { cwd });
  return JSON.parse(stdout);
}

test('four compounds that are known for their protomers give two peaks each, and caffeine one', async () => {
  const rows = await predict({ ...PROTOMERS, caffeine: 'Cn1cnc2c1c(=O)n(C)c(=O)n2C' }, '--per', 'peak');
  expect(rows.map(({ name }) => name)).toEqual([...Object.keys(PROTOMERS).flatMap((name) => [name, name]), 'caffeine']);
  const [onOxygen, onNitrogen] = rows;
  expect(onOxygen.ion_smiles).toContain('[OH+]');
  expect(onNitrogen.ion_smiles).toContain('[NH3+]');
  expect(onNitrogen.reason).toContain('solution');
  expect(onNitrogen.ccs / onOxygen.ccs).toBeGreaterThan(1.05);
});

test("a peak's value does not depend on which other sites are kept", async () => {
  const aniline = { aniline: PROTOMERS.aniline };
  const usual = await predict(aniline, '--per', 'peak');
  const few = await predict(aniline, '--per', 'peak', '--input', 'maxSites=1');
  expect(few[0].conformers).toBeLessThan(usual[0].conformers);
  expect(few[1].uncorrected).toBeCloseTo(usual[1].uncorrected, 1);
  expect(Math.abs(few[1].ccs / usual[1].ccs - 1)).toBeLessThan(0.003);

  const [alone] = await predict(aniline, '--input', 'elements=["N"]');
  expect(alone.uncorrected).toBeCloseTo(usual[1].uncorrected, 1);
  expect(Math.abs(alone.ccs / usual[1].ccs - 1)).toBeLessThan(0.01);
});

test('another seed moves a value by about its sampling error, and enantiomers are equal', async () => {
  const leucines = { L: 'CC(C)C[C@H](N)C(=O)O', D: 'CC(C)C[C@@H](N)C(=O)O' };
  const [[left, right], [again]] = [await predict(leucines), await predict(leucines, '--input', 'seed=2')];
  expect(right.ccs).toBe(left.ccs);
  expect(again.ccs).not.toBe(left.ccs);
  expect(left.sampling_error / left.ccs).toBeLessThan(0.006);
  expect(Math.abs(again.ccs - left.ccs)).toBeLessThan(4 * Math.hypot(left.sampling_error, again.sampling_error));
});

test('a search that is too short says so, and so does an element that MMFF94 lacks', async () => {
  const [peptide] = await predict({ short: 'peptide:GASPKLEVT' }, '--input', 'effort=0.1');
  expect(peptide.message).toContain('did not converge');
  const [boronic] = await predict({ boronic: 'NCCc1ccc(B(O)O)cc1' });
  expect(boronic).toMatchObject({ status: 'ok', message: expect.stringContaining('no parameters for B') });
});
