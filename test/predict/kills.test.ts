import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { seeded } from '../../packages/core/test/support/random-graph.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';
import { commandOf, descendantsOf } from '../support/processes.ts';

// Each has two sites, and the settings give both a weight, so that losing either would change the number.
const smiles = ['NO', 'NCO', 'NC=O', 'CON', 'NCCO', 'CNO'];
const settings = ['siteWindow=200', 'siteTemperature=100000', 'effort=0.1', 'precision=2'];

/** Killing the watchdog disturbs no task. */
const isAtWork = (pid: number) => !/ccsflow-watchdog|^$/.test(commandOf(pid));

test.runIf(process.platform === 'linux')('50 kills of random children of predict never change a number', async () => {
  const cwd = temporaryFolder();
  const flags = [
    '--adduct',
    '[M+H]+',
    '--json',
    '--cores',
    '2',
    ...settings.flatMap((setting) => ['--input', setting]),
  ];
  const predict = (cache: string) => ccsflow(['predict', ...smiles, ...flags, '--cache', cache], { cwd });
  // The programs are fetched first, so that no kill meets a download and the time below is that of the work.
  await ccsflow(['predict', 'N', ...flags], { cwd });
  const { stdout, durationMs } = await predict('undisturbed');
  const undisturbed = JSON.parse(stdout);
  expect(undisturbed.map(({ status }) => status)).toEqual(smiles.map(() => 'ok'));

  const below = seeded(12);
  let [kills, failedRows] = [0, 0];
  for (let round = 0; kills < 50; round++) {
    const driver = predict(`round-${round}`);
    while (driver.exitCode === null && driver.signalCode === null && kills < 50) {
      await sleep(below(Math.ceil(durationMs / smiles.length)));
      const children = descendantsOf(driver.pid!).filter(isAtWork);
      if (children.length === 0) continue;
      try {
        process.kill(children[below(children.length)], below(2) ? 'SIGKILL' : 'SIGTERM');
        kills++;
      } catch {
        // It had just ended.
      }
    }
    const disturbed = await driver;
    const rows = JSON.parse(disturbed.stdout);
    // A kill before any task has started stops the command with a message, and no table.
    const failed = rows.error ? smiles : rows.filter(({ status }) => status === 'failed');
    for (const [at, row] of rows.error ? [] : rows.entries()) {
      expect(row).toEqual(failed.includes(row) ? expect.objectContaining({ ccs: null }) : undisturbed[at]);
    }
    expect(disturbed.exitCode === 0).toBe(failed.length === 0);
    failedRows += failed.length;
    expect(JSON.parse((await predict(`round-${round}`)).stdout)).toEqual(undisturbed);
  }
  expect(failedRows).toBeGreaterThan(5);
});
