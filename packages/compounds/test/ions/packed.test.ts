import { fromSequence, fromSmiles } from '@ccsflow/chem';
import { expect, test } from 'vitest';
import { pack, unpack } from '../../src/ions/packed.ts';

test.each([
  ['one atom', fromSmiles('[Cl-]')],
  ['charges, labels and configurations', fromSmiles('[2H][C@](Br)(/C=C/C#N)[N+](=O)[O-]')],
  ['more atoms than a byte can number', fromSequence('W'.repeat(20)).molecule],
])('a packed molecule comes back the same: %s', (_, molecule) => {
  expect(JSON.stringify(unpack(pack(molecule)))).toBe(JSON.stringify(molecule));
});
