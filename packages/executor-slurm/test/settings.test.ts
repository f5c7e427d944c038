import { expect, test } from 'vitest';
import { parseConfig } from '../../core/src/config/parse.ts';
import { slurmExecutor } from '../src/index.ts';

const parse = (text: string) =>
  parseConfig(Buffer.from(text), 'c.yaml', () => ({ slurm: async () => slurmExecutor([]) }));

test('accounts and times that look like numbers are kept as typed', async () => {
  const { executors } = await parse('slurm: { account: 0042, time: 12:00:00, nodes: { relax: { qos: 1.50 } } }');
  expect(executors.slurm).toEqual({ account: '0042', time: '12:00:00', nodes: { relax: { qos: '1.50' } } });
});

test.each([
  ['slurm:\n  partion: a', /c.yaml:2:3 {2}slurm.partion: unknown key; expected one of partition, /],
  ['slurm:\n  time: 2h\n  cores: 0', /:2:3 .*HH:MM:SS, got "2h"[^]*:3:3 .*>= 1, got 0/],
  ['slurm:\n  options:\n    - --mem=1G\n    - --job-name=x', /^\S+:4:7 {2}slurm.options.1: expected an sbatch option/],
])('%j is refused with its place', async (text, message) => {
  await expect(parse(text)).rejects.toThrow(message);
});
