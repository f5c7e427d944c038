import { expect, test } from 'vitest';
import { KCAL_PER_HARTREE } from '../../chem/src/units.ts';
import { centred, leastDeviation } from '../../chem/src/geometry/superpose.ts';
import { add, direction, rotate, subtract, unit } from '../../chem/src/vector.ts';
import { pickAtoms } from '../../chem/src/graph/edit.ts';
import { fragments, ionize, neighbours } from '../../chem/src/index.ts';
import { distinct, select } from '../src/filters.ts';
import { boltzmann, lowest, mean, windowMean } from '../src/reducers.ts';
import { built } from '../../chem/test/samples.ts';

const kcal = (...levels: number[]) =>
  levels.map((level) => ({ value: -600 + level / KCAL_PER_HARTREE, method: 'gfn2' }));
const water = built('O');
const ensemble = { values: [110, 100, 160], energies: kcal(1, 0, 9), molecules: [water, water, water] };

test('RT ln 3 above the lowest weighs a third of it', () => {
  const result = boltzmann.run({ values: [100, 120], energies: kcal(0, 0.592485 * Math.log(3)), temperature: 298.15 });
  expect(result.weights[0]).toBeCloseTo(0.75, 5);
  expect(result.mean).toBeCloseTo(105, 4);
  expect(result.std).toBeCloseTo(Math.sqrt(75), 4);
  expect(result).toMatchObject({ count: 2, members: [] });
});

test('temperature spans the lowest structure to the plain mean', () => {
  expect(boltzmann.run({ ...ensemble, temperature: 1 }).mean).toBeCloseTo(100, 9);
  expect(boltzmann.run({ ...ensemble, temperature: 1e10 }).mean).toBeCloseTo(mean.run(ensemble).mean, 3);
  expect(boltzmann.run({ ...ensemble, temperature: 300 }).members.map(({ ccs }) => ccs)).toEqual([100, 110, 160]);
});

test('the other reducers leave structures out', () => {
  expect(lowest.run(ensemble)).toMatchObject({ mean: 100, std: 0, count: 1, weights: [0, 1, 0] });
  expect(windowMean.run({ ...ensemble, window: 5 })).toMatchObject({
    mean: 105,
    std: 5,
    count: 2,
    weights: [0.5, 0.5, 0],
  });
});

test('what cannot be averaged is an error', () => {
  const average = (change) => () => boltzmann.run({ ...ensemble, temperature: 300, ...change });
  expect(average({ energies: [...kcal(0, 1), { value: -600, method: 'gfnff' }] })).toThrow('gfn2, gfnff');
  expect(average({ values: [1] })).toThrow('1 values, 3 energies');
  expect(average({ molecules: [water, water, built('N')] })).toThrow('different species');
  expect(average({ values: [], energies: [], molecules: [] })).toThrow('nothing to average');
});

test('select applies a window and a cap', () => {
  expect(select.run({ ...ensemble, window: 3 }).indices).toEqual([1, 0]);
  expect(select.run({ ...ensemble, limit: 1 }).indices).toEqual([1]);
  expect(() => select.run({ molecules: [water] })).toThrow('has no energy');
});

/** Turns the part beyond the bond a-b. */
function twisted(molecule, a: number, b: number, degrees: number) {
  const bonds = molecule.bonds.filter(([x, y]) => !(x === Math.min(a, b) && y === Math.max(a, b)));
  const part = fragments(neighbours({ ...molecule, bonds })).find((atoms) => atoms.includes(b));
  const [origin, axis] = [molecule.coordinates[b], direction(molecule.coordinates[a], molecule.coordinates[b])];
  const turn = (point) => add(origin, rotate(subtract(point, origin), axis, (degrees * Math.PI) / 180));
  return {
    ...molecule,
    coordinates: molecule.coordinates.map((point, atom) => (part.includes(atom) ? turn(point) : point)),
  };
}

const survivors = (molecules, energies?) => distinct.run({ molecules, energies, rmsd: 0.125, tolerance: 0.1 }).indices;

test('duplicates are found through rotation, reflection, renumbering and symmetry', () => {
  const molecule = built('FC(F)(F)CCCCl');
  const adjacent = neighbours(molecule);
  const top = adjacent[molecule.elements.indexOf('F')][0];
  const fluorines = adjacent[top].filter((atom) => molecule.elements[atom] === 'F');
  const next = adjacent[top].find((atom) => molecule.elements[atom] === 'C');
  const third = adjacent[next].find((atom) => atom !== top);
  const moved = (move) => ({ ...molecule, coordinates: molecule.coordinates.map(move) });
  const copies = [
    moved((point) => add(rotate(point, unit([1, 2, 3]), 1), [5, 0, 0])),
    moved(([x, y, z]) => [-x, y, z]),
    pickAtoms(molecule, [...molecule.elements.keys()].reverse()),
    moved((point, atom) =>
      fluorines.includes(atom) ? molecule.coordinates[fluorines.at(fluorines.indexOf(atom) - 1)] : point,
    ),
  ];
  expect(survivors([molecule, ...copies, twisted(molecule, next, third, 100)])).toEqual([0, 5]);
  expect(survivors([molecule, copies[0], copies[1]], kcal(0.05, 0, 2))).toEqual([1, 2]);
});

test('sites are no duplicates of each other', () => {
  const sites = ionize(built('NCC(O)=O'), '[M+H]+');
  expect(survivors(sites)).toHaveLength(sites.length);
});

test('the deviation of a stretched or mirrored shape is exact', () => {
  const shape = centred([
    [0, 0, 0],
    [2, 0, 0],
    [0, 3, 0],
    [0, 0, 4],
  ]);
  const radius = Math.sqrt(shape.flat().reduce((total, x) => total + x * x, 0) / 4);
  const larger = shape.map((point) => rotate(point, unit([1, 1, 0]), 2).map((x) => 1.1 * x));
  expect(leastDeviation(shape, larger)).toBeCloseTo(0.1 * radius, 6);
  const mirrored = shape.map(([x, y, z]) => [x, y, -z]);
  expect(leastDeviation(shape, mirrored)).toBeCloseTo(0, 5);
});
