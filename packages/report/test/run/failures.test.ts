import type { RunResult } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { groupFailures } from '../../src/run/failures.ts';
import { labellerOf } from '../../src/run/labels.ts';
import { madeUpRun, row, task } from '../made-up-run.ts';

test('tells what cost a result from what was left out of one, and groups by reason', () => {
  const failed = (ion: number, site: number) => task('relax', { ion, site }, { outcome: 'failed', error: 'No SCF.' });
  const tasks = [failed(0, 1), failed(1, 0), failed(1, 1), task('relax', { ion: 0, site: 0 })];
  const rows = [
    row(0, { name: 'a' }),
    row(1, { name: 'b', status: 'failed', message: 'Every site failed.' }),
    row(null, { name: 'c', status: 'failed', message: 'plate.csv, row 100: No structure.' }),
  ];
  const result = {
    dropped: [{ ...tasks[0], about: '+H N3' }, tasks[1], tasks[2]],
    failures: [],
  } as unknown as RunResult;
  const labelOf = labellerOf(madeUpRun({}));
  expect(groupFailures({ tasks, result, labelOf, predictions: { version: 1, axis: 'ion', rows } })).toEqual([
    {
      step: 'relax',
      reason: 'No SCF.',
      effect: 'failed',
      places: ['b [M+H]+ (plate.csv, row 3), site[0]', 'b [M+H]+ (plate.csv, row 3), site[1]'],
    },
    { step: 'the input', reason: 'No structure.', effect: 'failed', places: ['c [M+H]+ (plate.csv, row 100)'] },
    { step: 'relax', reason: 'No SCF.', effect: 'dropped', places: ['a [M+H]+ (plate.csv, row 2), +H N3'] },
  ]);
});
