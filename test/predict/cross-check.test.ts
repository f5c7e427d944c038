import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readIons } from '../../packages/compounds/src/files/index.ts';
import { ccsflow, root, temporaryFolder } from '../support/cli.ts';
import { sharedData, testWithSharedData } from '../support/shared-data.ts';

test('a table of two gases gives each row the value that its gas alone would', async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'a.csv'), 'smiles,drift-gas\nc1ccc2ncccc2c1,He\nc1ccc2ncccc2c1,N2\nc1ccc2ncccc2c1,argon\n');
  const predict = async (...flags) =>
    JSON.parse((await ccsflow(['predict', 'a.csv', '-a', 'M+H', '-w', 'instant', '--json', ...flags], { cwd })).stdout);
  const [own, helium, nitrogen] = [await predict(), await predict('--gas', 'He'), await predict('--gas-column', '')];
  const values = ({ gas, ccs, inverse_k0, status }) => ({ gas, ccs, inverse_k0, status });
  expect(own.slice(0, 2).map(values)).toEqual([helium[1], nitrogen[0]].map(values));
  expect(own.map(({ gas, status }) => `${gas} ${status}`)).toEqual(['He ok', 'N2 ok', 'Ar failed']);
  expect((await predict('--dry-run', '--cache', 'empty')).tasks.wouldRun).toBe(2);
  expect(own[0].ccs).toBeLessThan(0.7 * own[1].ccs);
});

testWithSharedData('of all the measured rows, only the misnamed lipids contradict themselves', async () => {
  const count = async (name) =>
    (await readIons([sharedData('measured', name)], {})).rows.filter(({ contradicted }) => contradicted).length;
  expect([await count('lipids.csv'), await count('small.csv'), await count('more-small.csv')]).toEqual([287, 0, 0]);
});

test('evaluate and --measured use no row that contradicts itself', async () => {
  const cwd = temporaryFolder();
  const table = join(root, 'packages/compounds/test/fixtures/structure-contradicts-mz.csv');
  const evaluated = await ccsflow(['evaluate', table, '-w', 'instant', '--out', 'rows.json'], { cwd });
  expect(evaluated.stderr).toMatch(/row 3: left out.*282.2791/);
  expect(JSON.parse(readFileSync(join(cwd, 'rows.json'), 'utf8'))).toMatchObject([{ name: 'caffeine' }]);
  const flags = ['-a', 'M+H', '-w', 'instant', '--measured', table, '--json'];
  const { stdout } = await ccsflow(['predict', 'NCCc1ccc(O)cc1', 'Cn1cnc2c1c(=O)n(C)c(=O)n2C', ...flags], { cwd });
  expect(JSON.parse(stdout).map(({ measured }) => measured)).toEqual([null, 140.9]);
});
