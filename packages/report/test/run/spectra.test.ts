import { expect, test } from 'vitest';
import { describeFields, describeSpectra } from '../../src/run/spectra.ts';

test('outputs are plotted by their shape, without the items that failed', () => {
  const points = [
    { field: 0, mobility: 1.7 },
    { field: 100, mobility: 1.6 },
  ];
  const bands = [{ wavenumber: 1700, intensity: 300 }];
  const outputs = {
    ccs: [120],
    rows: [
      { index: { ion: 0 }, error: 'no' },
      { index: { ion: 1 }, value: points },
    ],
    bands,
  };
  const labelOf = (index) => Object.values(index).join();
  expect(describeFields(outputs, labelOf)).toEqual([{ label: '1', points }]);
  expect(describeSpectra(outputs, labelOf)).toEqual([{ label: '', bands }]);
});
