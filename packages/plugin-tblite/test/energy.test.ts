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

test("a large ion's pieces have nearly its charges, and their energy has another name", async () => {
  const ester = fromSmiles(`${'C'.repeat(17)}C(=O)OC${'C'.repeat(14)}C[NH3+]`);
  const { molecule: large } = await runNode(rdkit.nodes.embed, { molecule: ester, forcefield: 'mmff94' });
  const [whole, cut] = [await energyOf({ molecule: large }), await energyOf({ molecule: large, piecewise: true })];
  const { values, method } = whole.molecule.partialCharges;
  expect(cut.molecule.partialCharges).toEqual({ method, values: values.map((value) => expect.closeTo(value, 1)) });
  expect(cut.molecule.partialCharges.values.reduce((sum, value) => sum + value)).toBeCloseTo(1, 2);
  expect(cut.energy.method).toBe('GFN2-xTB, summed over pieces');
  expect(await energyOf({ molecule, piecewise: true })).toEqual(await energyOf({ molecule }));
  await expect(energyOf({ molecule, piecewise: true, relax: true })).rejects.toThrow('only one of');
});

test('water stabilises an anion, and an unknown solvent is refused', async () => {
  expect(kcalBetween(await energyOf({ molecule }), await energyOf({ molecule, solvent: 'water' }))).toBeGreaterThan(40);
  await expect(energyOf({ molecule, solvent: 'treacle' })).rejects.toThrow(NodeFailure);
  await expect(energyOf({ molecule: fromSmiles('C') })).rejects.toThrow(/coordinates/);
});
