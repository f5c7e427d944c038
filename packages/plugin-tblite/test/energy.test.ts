import { KCAL_PER_HARTREE, NodeFailure, runNode } from '@ccsflow/backend-kit';
import { fromSmiles } from '@ccsflow/chem';
import rdkit from '@ccsflow/plugin-rdkit';
import xtb from '@ccsflow/plugin-xtb';
import { beforeAll, expect, test } from 'vitest';
import tblite from '../src/index.ts';

const energyOf = (inputs) => runNode(tblite.nodes.energy, inputs);
const kcalBetween = (a, b) => (a.energy.value - b.energy.value) * KCAL_PER_HARTREE;

let molecule;
beforeAll(async () => {
  ({ molecule } = await runNode(rdkit.nodes.embed, { molecule: fromSmiles('[O-]c1ccc(Cl)cc1'), forcefield: 'mmff94' }));
});

test("the energy, the charges and the method's name are xtb's", async () => {
  const settings = { molecule, electronicTemperature: 1000 };
  const [ours, theirs] = [await energyOf(settings), await runNode(xtb.nodes.energy, settings)];
  expect(Math.abs(kcalBetween(ours, theirs))).toBeLessThan(0.05);
  const { values, method } = theirs.molecule.partialCharges;
  expect(ours.molecule.partialCharges).toEqual({ method, values: values.map((value) => expect.closeTo(value, 2)) });
});

test('the estimate of relaxation recovers most of what an optimisation gains', async () => {
  const [plain, relaxed] = [await energyOf({ molecule }), await energyOf({ molecule, relax: true })];
  const gain = kcalBetween(plain, await runNode(xtb.nodes.optimize, { molecule }));
  expect(gain).toBeGreaterThan(1);
  expect(Math.abs(kcalBetween(plain, relaxed) / gain - 1)).toBeLessThan(0.3);
  expect(relaxed.energy.method).not.toBe(plain.energy.method);
});

test('water stabilises an anion, and an unknown solvent is refused', async () => {
  expect(kcalBetween(await energyOf({ molecule }), await energyOf({ molecule, solvent: 'water' }))).toBeGreaterThan(40);
  await expect(energyOf({ molecule, solvent: 'treacle' })).rejects.toThrow(NodeFailure);
  await expect(energyOf({ molecule: fromSmiles('C') })).rejects.toThrow(/coordinates/);
});
