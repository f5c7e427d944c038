import { expect, test } from 'vitest';
import { planJob } from '../../src/driver/request.ts';
import { parsePartitions } from '../../src/slurm/partitions.ts';
import { task } from '../task.ts';

const partitions = parsePartitions(
  'short*|32|128000|30:00\nlong|64|256000|2-00:00:00\nlong|16|64000|2-00:00:00\nsmall|4|2000|infinite',
);
const on = (settings = {}) => ({ settings, partitions });

test("short tasks are packed, within the partition's limits", () => {
  expect(planJob(task(), on(), 2)).toMatchObject({ packed: true, cores: 8, memory: 8000, minutes: 30 });
  expect(planJob(task(), on({ partition: 'small' }), 2)).toMatchObject({
    packed: true,
    cores: 4,
    memory: 2000,
    minutes: 60,
  });
  expect(planJob(task({ cores: 4, memory: 8000 }), on(), 120)).toMatchObject({ packed: true, memory: 16000 });
});

test('a long, wide or large task gets a job of its own', () => {
  const long = on({ partition: 'long' });
  expect(planJob(task({ cores: 4 }), long, 1800)).toMatchObject({ packed: false, cores: 4, minutes: 240 });
  expect(planJob(task({ cores: 100 }), long, 1)).toMatchObject({ packed: false, cores: 64 });
  expect(planJob(task({ memory: 900_000 }), long, 1)).toMatchObject({ packed: false, memory: 900_000 });
});

test('a generous time limit does not unpack a task that is known to be short', () => {
  expect(planJob(task({ time: 3600 }), on(), 2).packed).toBe(true);
  expect(planJob(task({ time: 3600 }), on(), undefined).packed).toBe(false);
});

test('the most specific setting wins, and lists add up', () => {
  const nodes = {
    'orca/*': { qos: 'plugin', setup: ['module load orca'] },
    'orca/optimize': { qos: 'type', partition: 'long', setup: ['export A=1'] },
    relax: { time: '1-00:00:00', qos: 'id' },
  };
  expect(planJob(task(), on({ account: 'lab', qos: 'all', setup: ['module purge'], nodes }), 1800)).toMatchObject({
    options: ['--partition=long', '--account=lab', '--qos=id'],
    setup: ['module purge', 'module load orca', 'export A=1'],
    minutes: 1440,
  });
});

test('a retry grows no further than the partition allows', () => {
  expect(planJob(task(), on(), 1, { minutes: 120, memory: 500_000 })).toMatchObject({
    packed: false,
    minutes: 30,
    memory: 128_000,
  });
});

test('no memory is asked of nodes that declare none', () => {
  expect(planJob(task(), { settings: {}, partitions: parsePartitions('all*|8|1|infinite') }, 1)).not.toHaveProperty(
    'memory',
  );
});
