import { expect, test } from 'vitest';
import { labellerOf } from '../../src/run/labels.ts';
import { madeUpRun } from '../made-up-run.ts';

test('an inner axis has its own items under each outer one, and a crossed axis the same under all', () => {
  const items = [
    { axis: 'compound', index: { compound: 0 }, label: 'aniline' },
    { axis: 'compound', index: { compound: 1 }, label: 'phenol' },
    { axis: 'site', index: { compound: 0, site: 0 }, label: '+H N0' },
    { axis: 'site', index: { compound: 1, site: 0 }, label: '+H C3' },
    { axis: 'kelvin', index: { kelvin: 0 }, label: '300' },
  ];
  const labelOf = labellerOf(madeUpRun({ documents: { axes: { version: 1, items } } }));
  expect(labelOf({ compound: 0, site: 0, kelvin: 0 })).toBe('aniline, +H N0, kelvin 300');
  expect(labelOf({ compound: 1, site: 0, kelvin: 0, conformer: 4 })).toBe('phenol, +H C3, kelvin 300, conformer[4]');
});
