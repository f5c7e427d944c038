import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openRun } from '../packages/core/src/index.ts';
import { builtInPlugins } from '../packages/host/src/plugins.ts';
import { describeReport } from '../packages/report/src/run/report.ts';
import { ccsflow, temporaryFolder } from './support/cli.ts';

/** The outputs of a workflow, and its report. */
async function run(workflow: string, inputs: object, cwd = temporaryFolder()) {
  writeFileSync(join(cwd, 'inputs.json'), JSON.stringify(inputs));
  const { stdout, stderr, exitCode } = await ccsflow(['run', workflow, '--inputs', 'inputs.json', '--cores', '1'], {
    cwd,
  });
  expect(exitCode, stderr).toBe(0);
  const cacheFolder = join(cwd, '.ccsflow');
  const { report } = await describeReport(openRun(cacheFolder), { cacheFolder, plugins: builtInPlugins });
  return { outputs: JSON.parse(stdout), report };
}

test('ir tells the protomers of 4-aminobenzoic acid apart by the free carbonyl', async () => {
  const { outputs, report } = await run('ir', { ions: [{ molecule: 'Nc1ccc(cc1)C(=O)O', adduct: '[M+H]+' }] });
  const carbonyl = ({ spectrum }) =>
    spectrum.reduce(
      (sum, { wavenumber, intensity }) => sum + (wavenumber > 1700 && wavenumber < 1850 ? intensity : 0),
      0,
    );
  const [onOxygen, onNitrogen] = outputs.peaks[0].value;
  expect([onOxygen.site, onNitrogen.site]).toEqual([expect.stringMatching(/^\+H O/), expect.stringMatching(/^\+H N/)]);
  expect(carbonyl(onOxygen)).toBe(0);
  expect(carbonyl(onNitrogen)).toBeGreaterThan(200);
  expect(outputs.spectrum[0].value).toEqual(onOxygen.spectrum);
  expect(report.spectra!.map(({ bands }) => bands)).toEqual([onOxygen.spectrum, onNitrogen.spectrum]);
  expect(JSON.stringify(report.methods)).toContain('scaled by 1,');
});

test("nmr gives methanol's shifts, and the report puts them on its structure", async () => {
  const [cwd, inputs] = [temporaryFolder(), { molecules: ['CO'], searchMode: 'mquick' }];
  const { outputs, report } = await run('nmr', inputs, cwd);
  const [carbon, ...hydrogens] = outputs.shifts[0].value;
  expect(carbon).toMatchObject({ atom: 0, element: 'C', shielding: expect.closeTo(139.6, 0) });
  expect([carbon.ppm, hydrogens[0].ppm]).toEqual([expect.closeTo(50.9, 0), expect.closeTo(3.5, 1)]);
  const scaled = await run('nmr', { ...inputs, referencing: 'isicle' }, cwd);
  expect(scaled.outputs.shifts[0].value[0].ppm).toBeCloseTo(180.4295 - 0.9816 * carbon.shielding, 6);
  expect(new Set(hydrogens.slice(0, 3).map(({ ppm }) => ppm)).size).toBe(1);
  expect(report.shifts![0]!.atoms).toMatchObject([
    { element: 'C', own: carbon.ppm, hydrogens: hydrogens.slice(0, 3).map(({ ppm }) => ppm) },
    { element: 'O', hydrogens: [hydrogens[3].ppm] },
  ]);
});

test('NWChem and PySCF agree on what water does to an ion', async () => {
  const cwd = temporaryFolder();
  const nodes = { ion: { uses: 'rdkit/embed', with: { molecule: '[OH-]', forcefield: 'auto' } } };
  const outputs = {};
  for (const backend of ['nwchem', 'pyscf']) {
    for (const solvent of ['none', 'water']) {
      const level = { functional: 'hf', basis: 'sto-3g', dispersion: 'none', solvent };
      nodes[backend + solvent] = { uses: `${backend}/energy`, with: { molecule: '$ion.molecule', ...level } };
    }
    outputs[backend] = `\${{ 627.5 * (${backend}water.energy.value - ${backend}none.energy.value) }}`;
  }
  writeFileSync(join(cwd, 'solvated.yaml'), JSON.stringify({ nodes, outputs }));
  const { nwchem, pyscf } = (await run('solvated.yaml', {}, cwd)).outputs;
  // In kcal/mol. The two build their cavities from different radii.
  expect(pyscf).toBeLessThan(-80);
  expect(Math.abs(nwchem / pyscf - 1)).toBeLessThan(0.1);
});
