import { expect, test } from 'vitest';
import { equivalentAtoms } from '../../chem/src/index.ts';
import { GAS_CONSTANT, KCAL_PER_HARTREE } from '../../chem/src/units.ts';
import { built } from '../../chem/test/samples.ts';
import { boltzmannLists } from '../src/reducers.ts';
import { shifts } from '../src/shifts.ts';
import { spectrum } from '../src/spectrum.ts';

const temperature = 300;
/** The second has a third of the first's population. */
const energies = [0, Math.log(3)].map((kT) => ({
  value: (kT * GAS_CONSTANT * temperature) / KCAL_PER_HARTREE,
  method: 'A',
}));
const conformersOf = (smiles: string) => energies.map((energy) => ({ ...built(smiles), energy }));

test.each([
  ['ethanol', 'CCO', [1, 2, 3]],
  ['propene, whose end hydrogens are cis and trans', 'CC=C', [1, 1, 1, 3]],
  ['butan-2-ol, whose CH2 is diastereotopic', 'CC[C@H](C)O', [1, 1, 1, 1, 3, 3]],
  ['glycerol, likewise but without a stereocentre', 'OCC(O)CO', [1, 1, 2, 2, 2]],
  ['3-methylbutan-2-ol, whose methyl groups are', 'CC(C)[C@H](C)O', [1, 1, 1, 3, 3, 3]],
])('the hydrogens of %s', (_, smiles, sizes) => {
  const molecule = built(smiles);
  const sets = equivalentAtoms(molecule).filter(([atom]) => molecule.elements[atom] === 'H');
  expect(sets.map(({ length }) => length).sort()).toEqual(sizes);
});

test('shifts are averaged over atoms and conformers, and scaled only at their own level', () => {
  const inputs = {
    molecules: conformersOf('C'),
    shieldings: [
      [190, 31, 31, 33, 33],
      [194, 28, 28, 28, 28],
    ],
    temperature,
  };
  const elements = { C: { slope: -0.5, intercept: 100 } };
  const reference = { molecule: inputs.molecules[0], shieldings: [200, 32, 32, 32, 32] };
  const ppmOf = (more) => shifts.run({ ...inputs, ...more }).shifts.map(({ ppm }) => Number(ppm.toFixed(6)));
  expect(ppmOf({ scaling: { method: 'A', elements }, reference })).toEqual([4.5]);
  expect(ppmOf({ scaling: { method: 'B', elements }, reference })).toEqual([9, 1, 1, 1, 1]);
  expect(() => ppmOf({ scaling: { method: 'B', elements } })).toThrow(
    'shieldings are of A, but there is a scaling or a reference for B',
  );
});

test('a spectrum has the scaled real bands of all conformers, by their weights', () => {
  const inputs = {
    frequencies: [
      [-20, 2000],
      [1000, 3000],
    ],
    intensities: [
      [5, 100],
      [40, 0],
    ],
    scale: 0.5,
    temperature,
  };
  expect(spectrum.run({ ...inputs, molecules: conformersOf('O') }).spectrum).toEqual([
    { wavenumber: 500, intensity: expect.closeTo(10, 6) },
    { wavenumber: 1000, intensity: expect.closeTo(75, 6) },
    { wavenumber: 1500, intensity: 0 },
  ]);
  expect(() => spectrum.run({ ...inputs, molecules: conformersOf('[2H]O') })).toThrow('isotope labels');
});

test('lists are averaged place by place', () => {
  const mean = (values) => boltzmannLists.run({ values, energies, temperature }).mean;
  expect(
    mean([
      [4, 0],
      [8, 4],
    ]),
  ).toEqual([expect.closeTo(5, 6), expect.closeTo(1, 6)]);
  expect(mean([[{ x: 0.1, y: 4 }], [{ x: 0.1, y: 8 }]])).toEqual([{ x: 0.1, y: expect.closeTo(5, 6) }]);
  expect(() => mean([[1, 2], [1]])).toThrow('2 in list 1, 1 in list 2');
});
