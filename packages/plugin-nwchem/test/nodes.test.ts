import { NodeFailure, runNode } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { distance, geometry, sum, water } from '../../../test/support/small-molecules.ts';
import plugin from '../src/index.ts';

const { energy, optimize, frequencies } = plugin.nodes;
const resources = { cores: 1 };
const small = { basis: 'sto-3g', functional: 'hf', dispersion: 'none' } as const;

test("optimises water, and finds Hartree-Fock's frequencies, intensities and Gibbs energy", async () => {
  const { molecule, orbitals, chelpg } = await runNode(
    optimize,
    { molecule: water, ...small, charges: 'chelpg' },
    { resources },
  );
  expect(molecule.energy).toEqual({
    value: expect.closeTo(-74.9659, 4),
    method: 'HF/sto-3g (NWChem, exact integrals)',
  });
  expect(distance(molecule, 0, 1)).toBeCloseTo(0.989, 2);
  expect(orbitals.map(({ occupations }) => sum(occupations))).toEqual([10]);
  expect(molecule.partialCharges!.values).toEqual(chelpg);
  expect(chelpg![0]).toBeCloseTo(-0.6, 1);

  const modes = await runNode(frequencies, { molecule, ...small, infrared: true }, { resources });
  expect(modes.frequencies).toEqual([2170, 4140, 4391].map((wavenumber) => expect.closeTo(wavenumber, -1.3)));
  expect(modes.intensities).toEqual([7.2, 44.3, 30].map((intensity) => expect.closeTo(intensity, -0.3)));
  expect(modes.gibbs.value - modes.energy.value).toBeCloseTo(0.0067, 3);
});

test('takes an open shell and a core potential, on two cores', async () => {
  const molecule = { ...geometry('I 0 0 0, H 1.62 0 0', '0-1', { 0: 1 }), multiplicity: 2 };
  const result = await runNode(energy, { molecule, functional: 'hf', dispersion: 'none' }, { resources: { cores: 2 } });
  expect(result.orbitals.map(({ occupations }) => sum(occupations))).toEqual([13, 12]);
  expect(sum(result.mulliken)).toBeCloseTo(1, 3);
});

test.each([
  [{ maxScfCycles: 2 }, 'NWChem failed: Calculation failed to converge'],
  [{ maxCycles: 1 }, 'Failed to converge in maximum number of steps'],
  [{ basis: 'def3-svp' }, 'error in the specified basis set'],
  [{ basis: 'lanl2dz_ecp' }, 'only the def2 bases'],
  [{ functional: 'b3lip' }, 'error in the input file'],
  [{ functional: 'b3pw91', dispersion: 'd3bj' }, 'd3bj is not known for "b3pw91"'],
] as const)('%j is a diagnosed failure', async (settings, reason) => {
  const error = await runNode(optimize, { molecule: water, ...small, ...settings }, { resources }).catch((e) => e);
  expect(error.message).toContain(reason);
  expect(error).toBeInstanceOf(NodeFailure);
});
