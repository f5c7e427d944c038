// What an ion of `fast` costs on a cluster: ./pnpm exec tsx bench/cluster.ts [FEW MANY] (needs root and Slurm's daemons)
import { mkdtempSync, readdirSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { shellQuote } from '../packages/core/src/index.ts';
import { root } from '../scripts/checkout.js';
import { setUp } from '../scripts/set-up.js';
import { startSlurm } from '../test/support/slurm.ts';
import { drugs } from './cluster/drugs.ts';
import { measureDriver } from './engine/driver.ts';
import { sum } from './statistics.ts';

const [few = 2000, many = 20_000] = process.argv.slice(2).map(Number);
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ccsflow-bench-')));
const launcher = join(root, 'ccsflow');
const show = (label: string, value: number): void => console.log(`${label}: ${Number(value.toPrecision(3))}`);

/** Runs the drugs here, since the cache is the same wherever a task ran. Returns an ion's CPU seconds. */
async function measureIons(): Promise<number> {
  const predict = [launcher, 'predict', '--adduct', '[M+H]+', '--cores', '1', '--quiet'];
  const timed = async (cache: string, ...smiles: string[]): Promise<number> => {
    const args = ['-c', 'TIMEFORMAT="%U %S"; time "$@"', 'bash', ...predict, ...smiles, '--cache', cache];
    return sum((await execa('bash', args)).stderr.split('\n').at(-1)!.split(' ').map(Number));
  };
  const filesIn = (cache: string) =>
    readdirSync(cache, { recursive: true, encoding: 'utf8' }).map((name) => statSync(join(cache, name)));
  await timed('warm-up', 'CN');
  // What a run costs whatever its length is no cost of an ion.
  const seconds = ((await timed('drugs', 'CN', ...drugs)) - (await timed('one', 'CN'))) / drugs.length;
  const [all, one] = [filesIn('drugs'), filesIn('one')];
  const kilobytes = (files: typeof all): number => sum(files.map(({ blocks }) => blocks * 512)) / 1e3;
  show('CPU seconds, per ion', seconds);
  show('files and folders of a run of one ion', one.length);
  show('files and folders, per further ion', (all.length - one.length) / drugs.length);
  show('kB on disk, per further ion', (kilobytes(all) - kilobytes(one)) / drugs.length);
  return seconds;
}

function driverFor(ions: number): ReturnType<typeof measureDriver> {
  const groups = ['C', 'O', 'N', 'F', 'Cl', 'Br', 'S', 'CC', 'OC', 'NC'];
  const chain = (number: number): string => String(1e6 + number).replace(/\d/g, (digit) => `C(${groups[+digit]})`);
  const others = Array.from({ length: ions - drugs.length }, (_, number) => `OC(=O)${chain(number)}Cl`);
  writeFileSync('many.smi', `${[...drugs, ...others].join('\n')}\n`);
  const flags = ['--adduct', '[M+H]+', '--executor', 'slurm', '--cache', `cache-${ions}`, '--out', `${ions}.csv`];
  const run = measureDriver(launcher, ['predict', 'many.smi', ...flags]);
  if (!run.stderr.replaceAll(',', '').includes(`Predicted ${ions} rows.`)) throw new Error(run.stderr);
  return run;
}

await setUp();
process.chdir(folder);
const cluster = await startSlurm();
try {
  const ionSeconds = await measureIons();
  const job = [join(root, 'node_modules/.bin/tsx'), join(root, 'bench/cluster/replay-job.ts')]
    .map(shellQuote)
    .join(' ');
  const setup = [`${job} "$ccsflow_spool" "$ccsflow_job"; exit`];
  writeFileSync('ccsflow.config.yaml', JSON.stringify({ slurm: { maxJobs: 1, setup } }));
  Object.assign(process.env, cluster.env);
  const [small, large] = [driverFor(few), driverFor(many)];
  const driverSeconds = (large.cpuSeconds - small.cpuSeconds) / (many - few);
  show(`driver MB, ${few} ions`, small.megabytes);
  show(`driver MB, ${many} ions`, large.megabytes);
  show('driver kB, per ion', ((large.megabytes - small.megabytes) / (many - few)) * 1e3);
  show('driver CPU ms, per ion', driverSeconds * 1e3);
  show('cores that one driver can feed', ionSeconds / driverSeconds);
} finally {
  await cluster.stop();
  rmSync(folder, { recursive: true, force: true });
}
