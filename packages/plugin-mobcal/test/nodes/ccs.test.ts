import { runNode } from '@ccsflow/core';
import { expect, test } from 'vitest';
import plugin from '../../src/index.ts';
import { acetate } from '../ions.ts';

test('it samples until the standard error is as asked', async () => {
  const { ccs, stderr } = await runNode(plugin.nodes.ccs, { molecule: acetate, precision: 0.3 });
  expect(stderr / ccs).toBeLessThanOrEqual(0.003);
  expect(stderr / ccs).toBeGreaterThan(0.001);
});
