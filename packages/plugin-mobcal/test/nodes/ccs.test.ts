import { builtInTable, type Molecule, type ParameterTable, type Vector } from '@ccsflow/backend-kit';
import { NodeFailure, runNode } from '@ccsflow/core';
import { expect, test } from 'vitest';
import plugin from '../../src/index.ts';
import { acetate, ion } from '../ions.ts';

const run = (inputs: Parameters<typeof runNode<typeof plugin.nodes.ccs.inputs, typeof plugin.nodes.ccs.outputs>>[1]) =>
  runNode(plugin.nodes.ccs, inputs);

test('it samples until the standard error is as asked', async () => {
  const { ccs, stderr } = await run({ molecule: acetate, precision: 0.3 });
  expect(stderr / ccs).toBeLessThanOrEqual(0.003);
  expect(stderr / ccs).toBeGreaterThan(0.001);
});

test('one neutral atom has the Lennard-Jones collision integral, 1.439 at kT = ε', async () => {
  const parameters: ParameterTable = {
    version: 1,
    name: 'one',
    gas: 'He',
    elements: { C: { epsilon: 25.852, sigma: 3 } },
  };
  const { ccs } = await run({ molecule: ion([['C', 0, 0, 0, 0]]), gas: 'He', parameters, precision: 0.05 });
  expect(ccs / (Math.PI * 9)).toBeCloseTo(1.439, 2);
});

test.each(['N2', 'He'] as const)('turning and moving the ion changes nothing in %s', async (gas) => {
  const turn = ([x, y, z]: Vector): Vector => [
    0.6 * x - 0.8 * y + 500,
    0.64 * x + 0.48 * y - 0.6 * z,
    0.48 * x + 0.36 * y + 0.8 * z - 9,
  ];
  const before = await run({ molecule: acetate, gas, precision: 0.15 });
  const after = await run({
    molecule: { ...acetate, coordinates: acetate.coordinates!.map(turn) },
    gas,
    precision: 0.15,
    seed: 2,
  });
  expect(Math.abs(after.ccs - before.ccs)).toBeLessThan(3 * Math.hypot(before.stderr, after.stderr));
});

test('the mobility is Mason-Schamp, in proportion to the charge', async () => {
  const values = acetate.partialCharges!.values.map((charge) => 2 * charge);
  const molecule = { ...acetate, charge: -2, partialCharges: { values, method: 'given' } };
  const { ccs, mobility } = await run({ molecule, temperature: 400, precision: 1 });
  const reducedMass = 1 / (1 / 59.044 + 1 / 28.0134);
  expect((mobility * ccs * Math.sqrt(reducedMass * 400)) / 2 / 18_510).toBeCloseTo(1, 3);
});

test('a charge scale of 0 spreads the charge evenly', async () => {
  const even = { ...acetate, partialCharges: { values: acetate.elements.map(() => -1 / 7), method: 'even' } };
  const parameters = { ...builtInTable('classic', 'N2'), chargeScale: 0 };
  const scaled = await run({ molecule: acetate, parameters, trajectories: 4096 });
  expect(scaled.ccs).toBeCloseTo((await run({ molecule: even, trajectories: 4096 })).ccs, 1);
});

test('an element that the table lacks gets a stand-in and a note', async () => {
  const molecule = ion([
    ['Br', 0, 0, 0, -0.5],
    ['Se', 2.3, 0, 0, -0.5],
  ]);
  const classic = await run({ molecule, gas: 'He', precision: 1 });
  expect(classic.notes).toEqual([
    'classic has no He parameters for Br; used those of campuzano',
    'classic has no He parameters for Se; used an estimate, scaled from Br by UFF',
  ]);
  expect(classic.ccs).toBe((await run({ molecule, gas: 'He', precision: 1, parameters: 'campuzano' })).ccs);
});

test.each<[Partial<Molecule>, string]>([
  [{ coordinates: undefined }, 'no 3D coordinates'],
  [{ partialCharges: undefined }, 'no partial charges'],
  [{ partialCharges: { values: [1], method: 'short' } }, '7 atoms, 7 positions and 1 partial charges'],
  [{ coordinates: acetate.coordinates!.with(5, [0.84, 0, 0.01]) }, 'atoms 2 and 6 coincide'],
  [{ elements: acetate.elements.with(0, 'Xx') }, 'Atom 1 is "Xx"'],
])('a bad molecule is a diagnosed failure (%#)', async (change, message) => {
  const failure = await run({ molecule: { ...acetate, ...change } }).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(NodeFailure);
  expect((failure as Error).message).toContain(message);
});

test('a table for the other gas is refused', async () => {
  await expect(run({ molecule: acetate, parameters: builtInTable('classic', 'He') })).rejects.toThrow('are for He');
});

test('a field heats the ion, and its cross section is that of a gas as hot', async () => {
  const { fields, ccs } = await runNode(plugin.nodes.ccs, { molecule: acetate, field: [0, 150], precision: 0.5 });
  expect(fields[0]).toMatchObject({ field: 0, effectiveTemperature: 300, ccs });
  const temperature = fields[1].effectiveTemperature;
  const hot = await runNode(plugin.nodes.ccs, { molecule: acetate, temperature, precision: 0.5 });
  expect(temperature).toBeGreaterThan(700);
  expect(Math.abs(fields[1].ccs / hot.ccs - 1)).toBeLessThan(0.025);
});

test("a kind's scale and an anion's are the same as a table with those values", async () => {
  const classic = builtInTable('classic', 'N2');
  const ccsWith = async (changes: Partial<ParameterTable>, molecule = acetate) =>
    (await run({ molecule, parameters: { ...classic, ...changes }, trajectories: 2048 })).ccs;
  const { O } = classic.elements;
  const widened = { elements: { ...classic.elements, O: { ...O, sigma: 1.25 * O.sigma } } };
  expect(await ccsWith({ sigmaScales: { 'paired O': 1.25, 'terminal O': 2 } })).toBe(await ccsWith(widened));
  expect(await ccsWith({ anionChargeScale: 0.5 })).toBe(await ccsWith({ chargeScale: 0.5 }));
  expect(await ccsWith({ anionChargeScale: 0.5 })).not.toBe(await ccsWith({}));

  const cation = ion([
    ['N', 0, 0, 0, 0.9],
    ['O', 1.1, 0, 0, 0.1],
  ]);
  expect(await ccsWith({ anionChargeScale: 0.5 }, cation)).toBe(await ccsWith({}, cation));
});
