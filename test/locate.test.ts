import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { locate } from '../dist/index.js';
import { ccsflow, temporaryFolder } from './support/cli.ts';

test('the command, the function and the report give the same positions', async () => {
  const cwd = temporaryFolder();
  const parent = 'NCCc1ccc(O)c(O)c1';
  const flags = ['--change', 'methylation', '--ccs', '138', '--parent-ccs', '133', '-a', 'M+H', '-w', 'instant'];
  const { stdout, exitCode } = await ccsflow(['locate', parent, ...flags, '--json', '--out', 'rows.json'], { cwd });
  const rows = JSON.parse(stdout);
  expect([exitCode, rows.map(({ site }) => site).sort(), rows[0].mz]).toEqual([0, ['N1', 'O10', 'O8'], 168.1019]);
  expect(JSON.parse(readFileSync(join(cwd, 'rows.json'), 'utf8'))).toEqual(rows);
  const options = { change: 'methylation', ccs: 138, parentCcs: 133, adduct: 'M+H', workflow: 'instant' };
  expect(await locate(parent, { ...options, cache: join(cwd, 'other') })).toEqual(rows);
  expect(readFileSync((await ccsflow(['report'], { cwd })).stdout, 'utf8')).toContain(
    `"location":{"parent":"${parent}"`,
  );
});
