import { runNode } from '@ccsflow/core';
import { deviation, mean } from 'd3-array';
import { expect, test } from 'vitest';
import plugin from '../../src/index.ts';
import { acetate } from '../ions.ts';

test.each([300, 30])('at %d K the mean has the precision, and the members scatter as they say', async (temperature) => {
  const settings = { temperature, precision: temperature === 300 ? 0.4 : 1 };
  const { ccs, stderr } = await runNode(plugin.nodes.ensemble, { molecules: Array(24).fill(acetate), ...settings });
  const alone = await runNode(plugin.nodes.ccs, { molecule: acetate, ...settings });
  const error = mean(stderr.flat()) / Math.sqrt(24);
  expect((100 * error) / alone.ccs).toBeLessThan(1.35 * settings.precision);
  expect(Math.abs(mean(ccs.flat()) - alone.ccs)).toBeLessThan(4 * Math.hypot(error, alone.stderr));
  expect(Math.abs(Math.log(deviation(ccs.flat()) / mean(stderr.flat())))).toBeLessThan(0.55);
});

test('trapped trajectories get one note for the whole ensemble', async () => {
  const values = acetate.partialCharges.values.map((charge) => 4 * charge);
  const charged = { ...acetate, charge: -4, partialCharges: { values, method: 'given' } };
  const { notes } = await runNode(plugin.nodes.ensemble, { molecules: Array(8).fill(charged), precision: 1 });
  expect(notes).toEqual([expect.stringMatching(/% of the trajectories were trapped/)]);
});
