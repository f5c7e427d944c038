import { readStructures } from '@ccsflow/chem';
import { expect, test } from 'vitest';
import { formats } from '../../src/convert/formats.ts';

test('an ion keeps both its name and its charge in XYZ', () => {
  const [{ molecule }] = readStructures('2\ncharge=-1\nO 0 0 0\nH 0.56 0.56 0.56\n');
  const text = formats.xyz.write({ name: 'hydroxide', molecule, fields: {} });
  expect(readStructures(text)).toMatchObject([{ name: 'hydroxide', molecule: { charge: -1 } }]);
});
