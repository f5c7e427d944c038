import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { seeded } from '../../packages/core/test/support/random-graph.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';
import { commandOf, descendantsOf } from '../support/processes.ts';

// These have two like sites, and the settings give both a weight, so that losing either would change the row.
const smiles = ['CNCCCN', 'CNCCCCN', 'CNCCCNCC', 'COCCO', 'COCCCO', 'COCCOCC'].flatMap((one) => [one, `CC${one}`]);
const settings = ['siteWindow=200', 'siteTemperature=100000', 'effort=0.1', 'precision=2'];
const flags = ['--adduct', '[M+H]+', '--json', '--cores', '2', ...settings.flatMap((setting) => ['--input', setting])];

/** The two workers that stay warm between tasks, and the two kernels, which live for milliseconds. */
const programs = [/mmff\.py/, /gfn2\.py/, /ccsflow-sampler/, /ccsflow-kernel/];
const signals = ['SIGKILL', 'SIGTERM', 'SIGINT'];
const below = seeded(12);

type Driver = ReturnType<typeof ccsflow>;

/** Waits for a child of this program and kills it. Returns false if the driver ends first. */
async function killOne(driver: Driver, program: RegExp) {
  for (; driver.exitCode === null && driver.signalCode === null; await sleep(2)) {
    const children = descendantsOf(driver.pid!).filter((pid) => program.test(commandOf(pid)));
    try {
      if (children.length > 0) return process.kill(children[below(children.length)], signals[below(signals.length)]);
    } catch {
      // It had just ended.
    }
  }
  return false;
}

test.runIf(process.platform === 'linux')('50 kills of random children of predict never change a number', async () => {
  const cwd = temporaryFolder();
  const predict = (cache: string, ...more: string[]) =>
    ccsflow(['predict', ...smiles, ...flags, '--cache', cache, ...more], { cwd });
  // The programs are fetched first, so that no kill meets a download and the time below is that of the work.
  await ccsflow(['predict', 'N', ...flags], { cwd });
  const { stdout, durationMs } = await predict('undisturbed');
  const undisturbed = JSON.parse(stdout);
  expect(undisturbed.map(({ status }) => status)).toEqual(smiles.map(() => 'ok'));
  const sites = JSON.parse((await predict('undisturbed', '--per', 'site')).stdout);
  expect(sites.length).toBeGreaterThanOrEqual(1.5 * smiles.length);

  const seen = { kills: 0, failed: 0, ok: 0 };
  for (let round = 0; seen.kills < 50; round++) {
    expect(round, 'one of the programs is never started').toBeLessThan(20);
    const driver = predict(`round-${round}`);
    while (seen.kills < 50 && (await killOne(driver, programs[seen.kills % programs.length]))) {
      seen.kills++;
      await sleep(below(Math.ceil(durationMs / smiles.length)));
    }
    const disturbed = await driver;
    const rows = JSON.parse(disturbed.stdout);
    const failed = rows.filter(({ status }) => status === 'failed');
    const lost = { ccs: null, message: expect.stringMatching(/killed by SIG|stopped from outside|before it answered/) };
    expect(rows).toMatchObject(rows.map((row, at) => (failed.includes(row) ? lost : undisturbed[at])));
    expect(disturbed.exitCode).toBe(failed.length === 0 ? 0 : 1);
    expect(JSON.parse((await predict(`round-${round}`)).stdout)).toEqual(undisturbed);
    seen.failed += failed.length;
    seen.ok += rows.length - failed.length;
  }
  expect(Math.min(seen.failed, seen.ok)).toBeGreaterThan(3);
});
