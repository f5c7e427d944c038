import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/cli.ts';
import { whyNoHosts } from '../support/hosts.ts';
import { whyNoSlurm } from '../support/slurm.ts';
import { disturbedRun, startThreeNodes, undisturbedTable } from './disturbed.ts';

test('a killed node, one cut off, a preempted job and a driver on another host change nothing', async ({ skip }) => {
  const reason = whyNoSlurm() ?? whyNoHosts();
  skip(reason !== undefined, reason);
  const cluster = await startThreeNodes();
  onTestFinished(cluster.stop);
  const { table, repeated, hosts, jobStates } = await disturbedRun(cluster, temporaryFolder(), 1);
  expect([table, repeated]).toEqual([await undisturbedTable(temporaryFolder()), []]);
  expect(table.trim().split('\n')).toHaveLength(101);
  expect(hosts.size).toBe(3);
  expect(jobStates).toEqual(expect.arrayContaining(['NODE_FAIL', 'PREEMPTED']));
});
