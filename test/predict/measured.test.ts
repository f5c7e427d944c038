import { expect, test } from 'vitest';
import { evaluate, predict } from '../../dist/index.js';
import { fileWith, optionsFor } from './rig.ts';

const caffeine = 'Cn1cnc2c1c(=O)n(C)c(=O)n2C';
const instant = (more = {}) => ({ ...optionsFor('counting'), workflow: 'instant', ...more });
const tableOf = (header, ...values) =>
  fileWith('own.csv', [`smiles,adduct,${header}`, ...values.map((value) => `${caffeine},M+H,${value}`)].join('\n'));

async function measuredOf(table, more) {
  const [row] = await predict(caffeine, instant({ adduct: 'M+H', measured: table, ...more }));
  return row;
}

test.each(['drift-gas', 'Gas type', 'IM gas', 'carrier gas'])('each row has its own gas, under "%s"', async (gas) => {
  const table = tableOf(`ccs,${gas}`, '141,N2', '76,Helium');
  expect((await evaluate(table, instant())).worst).toMatchObject([{ measured: 141 }]);
  expect((await evaluate(table, instant({ gas: 'He' }))).worst).toMatchObject([{ measured: 76 }]);
  expect(await measuredOf(table)).toMatchObject({ measured: 141 });
  expect(await measuredOf(table, { gas: 'He' })).toMatchObject({ measured: 76 });
});

test.each(['CCS (He)', 'DTCCSHe'])('"%s" is in helium', async (header) => {
  const table = tableOf(header, 76);
  expect((await evaluate(table, instant())).overall.medianError).toBeLessThan(10);
  await expect(evaluate(table, instant({ gas: 'N2' }))).rejects.toThrow('no values for N2, only for He');
  await expect(measuredOf(table)).rejects.toThrow('no values for N2, only for He');
});

test.each([
  ['True CCS', '140.9', 140.9],
  ['CCS_AVG,CCS', '140.9,', 140.9],
  ['K0', '1.5', expect.closeTo(142.8, 0)],
])('the measured value under "%s" is found', async (header, cells, measured) => {
  expect((await evaluate(tableOf(header, cells), instant())).worst).toMatchObject([{ measured }]);
  expect(await measuredOf(tableOf(header, cells))).toMatchObject({ measured });
});

test('arrival times are refused, whatever their header', async () => {
  const named = evaluate(tableOf('Arrival time (ms)', 21.5), instant({ ccsColumn: 'Arrival time (ms)' }));
  await expect(named).rejects.toThrow('holds times');
  await expect(evaluate(tableOf('ccs', 21.5), instant())).rejects.toThrow('21.5 is no cross section');
  expect(await measuredOf(tableOf('ccs', 21.5))).toMatchObject({ measured: null });
});

test('no value is made up between two that disagree, and one stray among several is left out', async () => {
  expect(await measuredOf(tableOf('ccs', 138, 184))).toMatchObject({
    measured: null,
    message: expect.stringContaining('disagree (138, 184)'),
  });
  expect(await measuredOf(tableOf('ccs', 138, 184, 140))).toMatchObject({ measured: 139 });
});

test('values that are each possible, but on a scale that no instrument has, are refused', async () => {
  // Helium's, under a header that does not say so.
  const peptides = ['AAAAAAAAK,185', 'GGGLLLVVK,210', 'FFFAAAGGK,225'].map((line) => `peptide:${line},M+H`);
  const table = fileWith('own.csv', ['structure,ccs,adduct', ...peptides].join('\n'));
  await expect(evaluate(table, instant())).rejects.toThrow(/own.csv lie \d\d% below cross sections in N2/);
  await expect(predict(table, instant({ measured: table }))).rejects.toThrow("no instrument's scale");
  expect((await evaluate(table, instant({ gas: 'He' }))).overall.rows).toBe(3);
});

test('a row whose m/z contradicts its structure is not used', async () => {
  const table = fileWith('own.csv', `smiles,adduct,mz,ccs\n${caffeine},M+H,282.2791,181\nNCCc1ccccc1,M+H,122.0964,128`);
  expect(await evaluate(table, instant())).toMatchObject({
    overall: { rows: 1 },
    unusable: [expect.stringContaining('row 2')],
  });
  expect(await measuredOf(table)).toMatchObject({ measured: null });
});
