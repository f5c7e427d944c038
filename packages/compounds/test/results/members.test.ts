import { fromSmiles } from '@ccsflow/chem';
import { expect, test } from 'vitest';
import { ensembleOf, partsOf } from '../../src/results/members.ts';
import { partRows } from '../../src/results/parts.ts';

const member = (site, ccs, weight) => ({ molecule: { site }, ccs, weight });
const ensemble = [member('N', 120, 0.4), member('O', 100, 0.3), member('O', 110, 0.3), member('C', 90, 0)];

test('a site averages its own conformers', () => {
  expect(partsOf(ensemble, 'site')).toEqual([
    { molecule: { site: 'O' }, ccs: 105, spread: 5, weight: 0.6, conformers: 2 },
    { molecule: { site: 'N' }, ccs: 120, spread: 0, weight: 0.4, conformers: 1 },
    { molecule: { site: 'C' }, ccs: 90, spread: 0, weight: 0, conformers: 1 },
  ]);
});

test('the parts of a corrected ion average to its corrected value', () => {
  const parts = partsOf(ensembleOf({ ccs: 115, uncorrected: 111, ensemble }), 'conformer');
  expect(parts.reduce((sum, { ccs, weight }) => sum + ccs * weight, 0)).toBeCloseTo(115, 9);
});

test('every peak has its conformers, each with its own standard error', () => {
  const conformer = (site, ccs, weight) => ({ molecule: { ...fromSmiles('C'), site }, ccs, weight, stderr: ccs / 100 });
  const other = {
    site: 'N',
    ccs: 151,
    samplingError: 0.4,
    ensemble: [conformer('N', 150, 0.5), conformer('N', 152, 0.5)],
  };
  const outputs = { ccs: 130, ensemble: [conformer('O', 130, 1)], peaks: [{ site: 'O', ccs: 130 }, other] };
  const rowsOf = (per) =>
    partRows({ outputs, measured: 149 }, per).map(({ cells, outputs: own, molecule, measured }) => [
      cells.peak,
      molecule.site,
      own.ccs,
      own.sampling_error,
      measured,
    ]);
  expect(rowsOf('conformer')).toEqual([
    [1, 'O', 130, 1.3, undefined],
    [2, 'N', 150, 1.5, 149],
    [2, 'N', 152, 1.52, 149],
  ]);
  expect(rowsOf('peak')[1]).toEqual([2, 'N', 151, 0.4, 149]);
  expect(partRows({ outputs }, 'peak')[1].outputs).toMatchObject({ spread: 1, conformers: 2 });
});
