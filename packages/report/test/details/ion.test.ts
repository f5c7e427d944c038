import { expect, test } from 'vitest';
import { describeIon } from '../../src/details/ion.ts';
import type { IonOutputs } from '../../src/details/outputs.ts';

test('a peak has the weight of every site that it merges', () => {
  const sites = [
    { smiles: 'a', weight: 0.75, ccs: 120 },
    { smiles: 'b', weight: 0.25, ccs: 122 },
    { smiles: 'c', weight: 0, ccs: 131 },
  ];
  const outputs = { sites, peaks: [{ smiles: 'a', ccs: 120.5 }, sites[2]] };
  const { peaks } = describeIon(((name) => outputs[name]) as IonOutputs, 0)!;
  expect(peaks.map(({ weight }) => weight)).toEqual([1, 0]);
});
