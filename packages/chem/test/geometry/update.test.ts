import { NodeFailure } from '@ccsflow/base';
import { expect, test } from 'vitest';
import { withStereoFromGeometry } from '../../src/geometry/bonds.ts';
import { add, rotate, direction, subtract } from '../../src/vector.ts';
import { ionize, neighbours, toSmiles, withCoordinates } from '../../src/index.ts';
import { built, canonical } from '../samples.ts';

const moved = (molecule, atoms: number[], move) =>
  molecule.coordinates.map((point, atom) => (atoms.includes(atom) ? move(point) : point));

test('a new geometry drops the old energy and charges', () => {
  const ethanol = built('CCO');
  const computed = { ...ethanol, energy: { value: -1, method: 'x' }, partialCharges: { values: [], method: 'x' } };
  const coordinates = ethanol.coordinates.map((point) => add(point, [1, 2, 3]));
  expect(withCoordinates(computed, coordinates)).toEqual({ ...ethanol, coordinates });
});

test('a moved proton is another site', () => {
  const [onNitrogen, onOxygen] = ionize(built('NCC(C)=O'), '[M+H]+');
  const result = withCoordinates(onOxygen, onNitrogen.coordinates);
  expect(toSmiles(result)).toBe(canonical('[NH3+]CC(C)=O'));
  expect(result.site).toBe(onNitrogen.site);
  expect(result.site).toMatch(/^\+H N\d$/);
});

test('a proton that moves to carbon changes the bond orders', () => {
  const [onNitrogen] = ionize(built('C=CN'), '[M+H]+', { elements: ['N'] });
  const [onCarbon] = ionize(built('C=CN'), '[M+H]+', { elements: ['C'] });
  expect(toSmiles(withCoordinates(onNitrogen, onCarbon.coordinates))).toBe(canonical('CC=[NH2+]'));
});

test.each(['[M+Na]+', '[M+Cl]-', '[M+NH4]+', '[2M+H]+'])('the contacts of %s are no bonds', (adduct) => {
  const [ion] = ionize(built('OCCO'), adduct);
  expect(withCoordinates(ion, ion.coordinates)).toEqual(ion);
});

test('a broken, rearranged or scattered structure is a failure that says so', () => {
  const [ion] = ionize(built('CCCCCl'), '[M+Na]+');
  const [chlorine, sodium, hydrogen] = ['Cl', 'Na', 'H'].map((symbol) => ion.elements.indexOf(symbol));
  const away = (atom) => () =>
    withCoordinates(
      ion,
      moved(ion, [atom], (point) => add(point, [30, 0, 0])),
    );
  expect(away(chlorine)).toThrow(/broke at the bond C\d-Cl4/);
  expect(away(hydrogen)).toThrow('lost a hydrogen');
  expect(away(sodium)).toThrow(/fell apart.*Na/);
  expect(() => withCoordinates(ion, ion.coordinates.slice(1))).toThrow(NodeFailure);
  expect(away(0)).toThrow(NodeFailure);

  const propane = built('CCC');
  const triangle = [[0, 0, 0], [1.5, 0, 0], [0.75, 1.3, 0], ...propane.coordinates.slice(3)];
  expect(() => withCoordinates(propane, triangle)).toThrow('new bond C0-C1');
});

test('another stereoisomer is a failure', () => {
  const alanine = withStereoFromGeometry(built('NC(C)C(=O)O'));
  const mirrored = alanine.coordinates.map(([x, y, z]) => [x, y, -z]);
  expect(() => withCoordinates(alanine, mirrored)).toThrow(/stereocentre C\d was inverted/);

  const alkene = withStereoFromGeometry(built('FC=CF'));
  const [, b, c] = alkene.stereobonds[0].atoms;
  const [origin, axis] = [alkene.coordinates[c], direction(alkene.coordinates[b], alkene.coordinates[c])];
  const end = neighbours(alkene)[c].filter((atom) => atom !== b);
  const turned = moved(alkene, end, (point) => add(origin, rotate(subtract(point, origin), axis, Math.PI)));
  expect(() => withCoordinates(alkene, turned)).toThrow('between E and Z');
});
