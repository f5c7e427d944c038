import { mkdirSync } from 'node:fs';
import { Store, type CacheEntry, type ExecutorSetting } from '@ccsflow/core';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { Dispatcher } from '../../src/driver/dispatcher.ts';
import type { OwnPool } from '../../src/driver/own-pool.ts';
import { parsePartitions } from '../../src/slurm/partitions.ts';
import { appendEvent } from '../../src/spool/events.ts';
import { task, ticket } from '../task.ts';

// The states that a one-node cluster cannot produce, and a file system that lags, played by hand.

function dispatcherWith(...tickets: ReturnType<typeof ticket>[]) {
  const cacheFolder = temporaryFolder();
  const setting = { run: 'run', cacheFolder, notice: () => {} } as unknown as ExecutorSetting;
  const dispatcher = new Dispatcher(setting, { settings: {}, partitions: parsePartitions('all*|8|8000|2:00:00') }, []);
  for (const each of tickets) dispatcher.admit(each);
  return { dispatcher, store: new Store(cacheFolder) };
}

let jobs = 0;

/** Has a job take the queue's first task, start it, and end in this state at time 0. */
async function endJob(dispatcher: Dispatcher, state: string) {
  const pool = dispatcher.own.find(({ tickets }) => tickets.size > 0)!;
  const id = String(++jobs);
  await pool.publish(dispatcher.durations, 1);
  mkdirSync(pool.spool.path(id));
  const [taken] = (await pool.spool.claim(id, (await pool.spool.bundles())[0]!))!;
  appendEvent(pool.spool, id, { started: taken!.id });
  pool.update([{ id, state, reason: '' }], 0);
  await pool.collect(0);
  return { pool, id, taskId: taken!.id };
}

async function requestsUntilGivenUp(state: string) {
  const only = ticket();
  const { dispatcher } = dispatcherWith(only);
  const requests = [];
  while (dispatcher.own.some(({ tickets }) => tickets.size > 0)) {
    const { pool } = await endJob(dispatcher, state);
    requests.push(pool.request);
    for (const ending of await pool.settle(0, 0)) dispatcher.recover(pool, ending);
  }
  expect(only.resolve).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ error: expect.stringContaining(state) }),
  );
  return requests;
}

test('retries get more of what ran out, until no more can be had', async () => {
  expect((await requestsUntilGivenUp('TIMEOUT')).map(({ minutes }) => minutes)).toEqual([60, 120]);
  expect((await requestsUntilGivenUp('OUT_OF_MEMORY')).map(({ memory }) => memory)).toEqual([8000, 2000, 4000, 8000]);
});

test('a preempted task is retried as it was, and one that crashed its job alone', async () => {
  expect((await requestsUntilGivenUp('PREEMPTED')).map(({ packed }) => packed)).toEqual(Array(5).fill(true));
  expect((await requestsUntilGivenUp('FAILED')).map(({ packed }) => packed)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('a result that shows after its job has left the queue is not lost', async () => {
  const { dispatcher } = dispatcherWith(ticket());
  const { pool, id, taskId } = await endJob(dispatcher, 'COMPLETED');
  expect(await pool.settle(59_000, 60)).toEqual([]);
  appendEvent(pool.spool, id, { finished: taskId, report: { entry: 'abc' } });
  appendEvent(pool.spool, id, { exit: 0 });
  expect(await pool.collect(59_000)).toMatchObject([{ report: { entry: 'abc' } }]);
  expect(await pool.settle(59_000, 60)).toMatchObject([{ lost: [] }]);
});

test('a committed result is waited for until it shows', () => {
  const only = ticket();
  const { dispatcher, store } = dispatcherWith(only);
  const outcome = { entry: 'abc', seconds: 1, outputs: { a: 1 } };
  dispatcher.finish(dispatcher.own[0]!, only, { entry: 'abc' });
  dispatcher.deliver(Date.now(), 600);
  expect(only.resolve).not.toHaveBeenCalled();
  store.write({ ...outcome, log: [], kept: [] } as unknown as CacheEntry);
  dispatcher.deliver(Date.now(), 600);
  expect(only.resolve).toHaveBeenCalledWith(outcome);
});

test('more jobs are wanted once tasks of unknown length prove slow', async () => {
  const tickets = Array.from({ length: 80 }, () => ticket(task()));
  const { dispatcher } = dispatcherWith(...tickets);
  const pool: OwnPool = dispatcher.own[0]!;
  await pool.publish(dispatcher.durations, 1);
  expect(pool.jobsWanted(dispatcher.durations, false, 0)).toBe(1);
  tickets[0]!.startedAt = 0;
  expect(pool.jobsWanted(dispatcher.durations, false, 30_000)).toBe(5);
  expect(pool.jobsWanted(dispatcher.durations, false, 3_000_000)).toBe(10);
});
