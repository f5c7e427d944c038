import { readFileSync } from 'node:fs';
import { NodeFailure } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { sharedData, testWithSharedData } from '../../../test/support/shared-data.ts';
import { sum } from '../../../test/support/small-molecules.ts';
import { gibbsCorrection } from '../../chem/src/index.ts';
import { readOutput } from '../src/output.ts';

const real = (name: string) => readFileSync(sharedData('outputs', `orca-${name}.out`), 'utf8');

const complete = [
  { name: '5.0-optimisation', atoms: 20, energy: -382.055133372796, optimized: true },
  { name: '6.0-optimisation', atoms: 20, energy: -382.055133399486, optimized: true },
  { name: '6.0-frequencies', atoms: 20, energy: -382.055107107616, optimized: false, gibbs: -381.91114546 },
  { name: '6.1-single-point', atoms: 20, energy: -382.055109258623, optimized: false },
  { name: '5.0-water-mp2', atoms: 3, energy: -74.999373814715, optimized: false },
  { name: '6.0-water-mp2', atoms: 3, energy: -74.999374598107, optimized: false },
  { name: '5.0-cation-opt-freq-chelpg', atoms: 25, energy: -701.350831892561, optimized: true, gibbs: -701.17807519 },
];

const failed = [
  { name: '6.0-failed-scf', reason: 'SCF NOT CONVERGED AFTER 1 CYCLES' },
  { name: '6.0-failed-optimisation', reason: 'The optimization did not converge but reached the maximum number' },
  { name: '6.0-aborted', reason: 'Zero distance encountered between atoms 1 and 0' },
];

testWithSharedData.each(complete)('reads $name', ({ name, atoms, energy, optimized, gibbs }) => {
  const output = readOutput(real(name));
  const charge = name.includes('cation') ? 1 : 0;
  expect([output.energy, output.optimized, output.gibbs]).toEqual([energy, optimized, gibbs]);
  expect([output.coordinates.length, output.mulliken.length]).toEqual([atoms, atoms]);
  expect(sum(output.mulliken)).toBeCloseTo(charge, 3);
  expect(output.frequencies?.length).toBe(gibbs && 3 * atoms - 6);
  const protons = sum(output.elements.map((element) => ({ H: 1, C: 6, N: 7, O: 8 })[element]!));
  expect(output.orbitals.map(({ occupations }) => sum(occupations))).toEqual([protons - charge]);
  expect(output.timings.total).toBeGreaterThan(output.timings['SCF iterations']!);
  expect(readOutput(real(name).replaceAll('\n', '\r\n'))).toEqual(output);
});

testWithSharedData("reads the infrared intensities, and ORCA's Gibbs energy follows from its frequencies", () => {
  const output = readOutput(real('5.0-cation-opt-freq-chelpg'));
  expect([output.intensities!.length, output.frequencies![0], output.intensities![0]]).toEqual([69, 54.59, 4.51]);
  const correction = gibbsCorrection({ ...output, multiplicity: 1 }, output.frequencies!, 298.15);
  expect(output.energy + correction).toBeCloseTo(output.gibbs!, 4);
});

testWithSharedData('reads CHELPG charges beside the Mulliken ones', () => {
  const { chelpg } = readOutput(real('5.0-cation-opt-freq-chelpg'));
  expect([chelpg!.length, chelpg![0], chelpg![24]]).toEqual([25, -0.340819, 0.267084]);
});

testWithSharedData.each(failed)('$name fails with the reason that ORCA gave', ({ name, reason }) => {
  expect(() => readOutput(real(name))).toThrow(NodeFailure);
  expect(() => readOutput(real(name))).toThrow(reason);
});

testWithSharedData.each([...complete, ...failed])('$name is an error wherever it is cut', ({ name }) => {
  const text = real(name).trimEnd();
  const throughout = Array.from({ length: 40 }, (_, step) => Math.floor((step * text.length) / 40));
  const lastCharacters = Array.from({ length: 130 }, (_, back) => text.length - 1 - back);
  for (const end of [...throughout, ...lastCharacters]) expect(() => readOutput(text.slice(0, end))).toThrow(/ORCA/);
});

test('reads an open shell, and ignores what the echoed input says', () => {
  const output = readOutput(`
|  1> # rerun after SCF NOT CONVERGED AFTER 125 CYCLES
CARTESIAN COORDINATES (ANGSTROEM)
---------------------------------
  Cl     0.000000    0.000000    0.000000
  H      1.300000    0.000000   -0.100000

ORBITAL ENERGIES
----------------
                 SPIN UP ORBITALS
  NO   OCC          E(Eh)            E(eV)
   0   1.0000      -0.800000       -21.7691

                 SPIN DOWN ORBITALS
  NO   OCC          E(Eh)            E(eV)
   0   0.0000      -0.600000       -16.3268

MULLIKEN ATOMIC CHARGES AND SPIN POPULATIONS
--------------------------------------------
   0 Cl:    0.700000    1.020000
   1 H :    0.300000   -0.020000
Sum of atomic charges         :    1.0000000

FINAL SINGLE POINT ENERGY      -460.100000000000
   ****ORCA TERMINATED NORMALLY****
TOTAL RUN TIME: 1 days 0 hours 0 minutes 1 seconds 50 msec
`);
  expect(output.mulliken).toEqual([0.7, 0.3]);
  expect(output.orbitals).toEqual([
    { energies: [-0.8], occupations: [1] },
    { energies: [-0.6], occupations: [0] },
  ]);
  expect(output.timings).toEqual({ total: 86_401.05 });
});
