import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compare, evaluate, InputError, match, predict } from '../../dist/index.js';
import { ccsflow } from '../support/cli.ts';
import { folderWith, optionsFor } from './rig.ts';

const table = 'name,smiles,adduct,mz,ccs\nalcohol,CCCO,M+H,61.0648,118\nether,CCOC,M+H,61.0648,123\n';

test('compare, match and evaluate give what --json prints', async () => {
  const cwd = folderWith({ 'a.csv': table });
  const [path, options] = [join(cwd, 'a.csv'), optionsFor('counting')];
  const printed = async (...args) => JSON.parse((await ccsflow([...args, '--json'], { cwd })).stdout);

  const pairs = await compare(path, options);
  expect(pairs).toMatchObject([{ first: 'alcohol', second: 'ether' }]);
  expect(await printed('compare', path, '-w', options.workflow)).toEqual(pairs);

  const matches = await match(path, path);
  expect(matches.map(({ name }) => name)).toEqual(['alcohol', 'ether', 'ether', 'alcohol']);
  expect(await printed('match', path, path)).toEqual(matches);

  const { run, cost, ...scores } = await evaluate(path, options);
  expect(scores.overall.rows).toBe(2);
  expect(await printed('evaluate', path, '-w', options.workflow)).toMatchObject(scores);
});

test('bad usage throws, and nothing waits for standard input', async () => {
  await expect(predict([])).rejects.toThrow(InputError);
  await expect(predict('CCO', { ...optionsFor('counting'), per: 'atom' })).rejects.toThrow('expected one of site');
});
