import { KCAL_PER_HARTREE, runNode } from '@ccsflow/backend-kit';
import rdkit from '@ccsflow/plugin-rdkit';
import { expect, test } from 'vitest';
import { assignForceField } from '../src/forcefield/assign.ts';
import { runJob } from '../src/kernel/jobs.ts';
import { shipped, TERMS } from '../src/weights.ts';
import { nodes, PLAIN_MMFF94, sampleOf, withContext } from './rig.ts';

const evaluate = (molecule, weights, geometries) =>
  withContext(async (context) => {
    const { terms } = await assignForceField(molecule, context);
    return runJob('evaluate', { molecule, terms, weights, geometries }, context);
  });

test.each(['CC(C)[NH2+]CC(O)COc1ccc(CC(N)=O)cc1', 'N#CC1CC1CS(=O)(=O)[O-]', 'COP(=O)(OC)SCCCl.[Na+]'])(
  "with plain weights, the energy of a warm %s is RDKit's MMFF94",
  async (smiles) => {
    const [molecule] = (await sampleOf(smiles, { effort: 0.2 })).molecules;
    const { energy } = await runNode(rdkit.nodes.optimize, { molecule, forcefield: 'mmff94', iterations: 0 });
    const [{ kcal }] = await evaluate(molecule, PLAIN_MMFF94, [molecule.coordinates]);
    expect(Math.abs(kcal - energy.value * KCAL_PER_HARTREE)).toBeLessThan(0.2);
  },
);

test.each(['N#CCC(=O)NC1CC1O.[Na+]', 'OB(O)C=C[Se]C[NH3+]'])(
  'the forces on %s agree with finite differences',
  async (smiles) => {
    const [molecule] = (await sampleOf(smiles, { effort: 0.2 })).molecules;
    const step = 0.01;
    const moved = (atom, axis, by) =>
      molecule.coordinates.with(atom, molecule.coordinates[atom].with(axis, molecule.coordinates[atom][axis] + by));
    const pairs = molecule.elements.flatMap((_, atom) =>
      [0, 1, 2].flatMap((axis) => [moved(atom, axis, step), moved(atom, axis, -step)]),
    );
    const [{ gradient }, ...ends] = await evaluate(molecule, shipped.weights, [molecule.coordinates, ...pairs]);
    const slopes = gradient.flat();
    expect(Math.max(...slopes)).toBeGreaterThan(20);
    for (const [index, slope] of slopes.entries()) {
      expect(Math.abs(slope - (ends[2 * index].kcal - ends[2 * index + 1].kcal) / (2 * step))).toBeLessThan(0.5);
    }
  },
);

test('the terms add up to the energy under any weights', async () => {
  const { molecules, geometries } = await sampleOf('[NH3+]CCCCC(O)C(=O)[O-].[Na+]', { effort: 0.2 });
  const { fixed, terms } = await runNode(nodes.terms, { molecule: molecules[0], geometries });
  const weights = Object.fromEntries(TERMS.map((term, index) => [term, 0.5 + 0.2 * index]));
  for (const [index, { kcal }] of (await evaluate(molecules[0], weights, geometries)).entries()) {
    expect(TERMS.reduce((sum, term) => sum + weights[term] * terms[term][index], fixed[index])).toBeCloseTo(kcal, 2);
  }
  for (const term of TERMS) expect(Math.max(...terms[term].map(Math.abs))).toBeGreaterThan(0.01);
  await expect(runNode(nodes.terms, { molecule: molecules[0], geometries: [[[0, 0, 0]]] })).rejects.toThrow(
    'has 1 atoms',
  );
});
