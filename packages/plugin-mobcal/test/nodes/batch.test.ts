import { runNode } from '@ccsflow/core';
import { expect, test } from 'vitest';
import plugin from '../../src/index.ts';
import { acetate } from '../ions.ts';

test('tables share their random numbers, and molecules do not', async () => {
  const tables = ['classic', 'campuzano'] as ('classic' | 'campuzano')[];
  const { ccs } = await runNode(plugin.nodes.batch, { molecules: [acetate, acetate], tables, trajectories: 2048 });
  // The two tables agree on H, C and O in N2.
  expect(ccs[0]![0]).toBe(ccs[0]![1]);
  expect(ccs[0]![0]).not.toBe(ccs[1]![0]);
  expect(ccs[0]![0]).toBe((await runNode(plugin.nodes.ccs, { molecule: acetate, trajectories: 2048 })).ccs);
});
