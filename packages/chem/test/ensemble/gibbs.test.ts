import { expect, test } from 'vitest';
import { geometry } from '../../../../test/support/small-molecules.ts';
import { gibbsCorrection } from '../../src/index.ts';
import { WAVENUMBERS_PER_HARTREE } from '../../src/units.ts';

const JOULES_PER_HARTREE = 2_625_500;

// Standard entropies at 1 atm, in J/(mol K). They hold the symmetry numbers 1, 2, 2 and 12.
test.each([
  ['argon', 'Ar 0 0 0', [], 2.5, 154.7],
  ['nitrogen', 'N 0 0 0, N 0.634 0.634 0.634', [2359], 3.5, 191.5],
  ['water', 'O 0 0 0.117, H 0 0.757 -0.469, H 0 -0.757 -0.469', [1595, 3657, 3756], 4, 188.7],
  [
    'methane',
    'C 0 0 0, H 0.63 0.63 0.63, H -0.63 -0.63 0.63, H 0.63 -0.63 -0.63, H -0.63 0.63 -0.63',
    [1306, 1306, 1306, 1534, 1534, 2917, 3019, 3019, 3019],
    4.04,
    186.2,
  ],
])('%s has its standard entropy', (_, atoms, wavenumbers, enthalpyInRT, entropy) => {
  const zeroPoint = wavenumbers.reduce((sum, wavenumber) => sum + wavenumber / 2 / WAVENUMBERS_PER_HARTREE, 0);
  const thermal = gibbsCorrection(geometry(atoms, ''), wavenumbers, 298.15) - zeroPoint;
  expect(enthalpyInRT * 8.3145 - (thermal * JOULES_PER_HARTREE) / 298.15).toBeCloseTo(entropy, 0);
});
