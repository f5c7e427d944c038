import { expect, test } from 'vitest';
import { dftMethods } from '../src/dft/methods.ts';

test('the methods name a refitted functional and a solvent as they were computed', () => {
  const credits = { name: 'PySCF', continuum: 'C-PCM', citation: { text: 'Sun' } };
  const settings = { functional: 'wb97x', dispersion: 'd3bj', basis: 'def2-svp', solvent: 'water' };
  const methods = dftMethods(credits, 'energy', { settings, version: 1, outputs: { protocol: { version: '2.14' } } });
  expect(methods.sentence).toContain('WB97X-D3(BJ)/def2-SVP in PySCF 2.14 (C-PCM water)');
  expect(methods.approximation).toBeUndefined();
});
