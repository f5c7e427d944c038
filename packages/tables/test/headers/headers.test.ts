import { expect, test } from 'vitest';
import {
  chooseColumn,
  fitsColumn,
  gasOfCell,
  gasOfHeader,
  inGas,
  minutesPerUnit,
  unitOfHeader,
  usualColumns,
} from '../../src/index.ts';

const meaningsOf = (header) => Object.keys(usualColumns).filter((role) => fitsColumn(header, usualColumns[role]));

test.each([
  ['gas', ['drift-gas', 'Gas type', 'IM gas', 'carrier gas', 'Buffer_Gas']],
  ['ccs', ['True CCS', 'DTCCSHe', 'CCS (He)', 'CCS_AVG', 'TWCCSN2 (Å²)', 'CCS in helium', 'Ω (Å2)']],
  ['predictedCcs', ['pred_CCS_A2_[M+H]+', 'Predicted CCS']],
  ['mobility', ['1/K0', 'K0 (cm²/Vs)', 'Reduced mobility']],
  ['adduct', ['Ions', 'Ion.Species', 'adduct_ions', 'Precursor_type']],
  ['mz', ['m/z meas.', 'precursor_mz', 'ionMass', 'Calculated M/Z']],
  ['mass', ['MonoisotopicMass', 'Exact Mass']],
  ['formula', ['Neutral.Formula', 'molecularFormula']],
  ['sequence', ['seq', 'Stripped.Sequence']],
  ['modifications', ['mods', 'Assigned Modifications']],
  ['retentionTime', ['RT [min]', 'retentionTimeInSeconds', 'Average Rt(min)']],
])('headers of %s mean nothing else', (role, headers) => {
  for (const header of headers) expect([header, meaningsOf(header)]).toEqual([header, [role]]);
});

test('headers that only look alike mean nothing', () => {
  expect(['#adducts', 'formulaRank', 'Collision gas', 'CCS error', 'Product m/z'].flatMap(meaningsOf)).toEqual([]);
});

test('a header gives its unit and its gas', () => {
  expect(['CCS', 'CCS (nm²)', '1/K0', 'K0', 'Mobility (Vs/cm2)'].map(unitOfHeader)).toEqual([
    'Å²',
    'nm²',
    '1/K0',
    'K0',
    '1/K0',
  ]);
  expect(['DTCCSHe', 'ccs_he', 'CCS (N₂)', 'CCS theoretical', 'Archived CCS'].map(gasOfHeader)).toEqual([
    'He',
    'He',
    'N2',
    undefined,
    undefined,
  ]);
  expect(['Nitrogen (N2)', 'helium', 'n/a', 'SF6'].map(gasOfCell)).toEqual(['N2', 'He', undefined, 'SF6']);
  expect(['RT [min]', 'RT (s)', 'retentionTimeInSeconds', 'RT_minutes'].map(minutesPerUnit)).toEqual([
    1,
    1 / 60,
    1 / 60,
    1,
  ]);
});

test('a stray column loses to a full one, and a column in another gas is passed by', () => {
  const rows = [{ cells: ['140.9', '120'] }, { cells: ['135.0', ''] }];
  expect(chooseColumn({ name: 'x', headers: ['CCS_AVG', 'CCS'], rows }, usualColumns.ccs)).toBe(0);
  const byGas = { name: 'x', headers: ['CCS (N2)', 'CCS (He)'], rows };
  expect(chooseColumn(byGas, inGas(usualColumns.ccs, 'He'))).toBe(1);
  expect(() => chooseColumn(byGas, usualColumns.ccs)).toThrow('may be in CCS (N2) or CCS (He)');
});
