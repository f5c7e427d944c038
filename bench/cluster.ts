// Works out what 100,000 ions cost on a cluster: ./pnpm exec tsx bench/cluster.ts (needs root and Slurm's daemons)
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execa } from 'execa';
import { openRun, Store, type OutputItem } from '../packages/core/src/index.ts';
import { setUp } from '../scripts/set-up.js';
import { startSlurm, type Cluster } from '../test/support/slurm.ts';
import { sum } from './statistics.ts';

const drugs = [
  'Cn1cnc2c1c(=O)n(C)c(=O)n2C',
  'CC(C)NCC(O)COc1cccc2ccccc12',
  'CC(=O)Nc1ccc(O)cc1',
  'NC(=O)N1c2ccccc2C=Cc2ccccc21',
  'COc1cc(Cc2cnc(N)nc2N)cc(OC)c1OC',
  'O=C(O)c1cn(C2CC2)c2cc(N3CCNCC3)c(F)cc2c1=O',
  'NC(Cc1c[nH]c2ccccc12)C(=O)O',
  'COc1ccc(CCN(C)CCCC(C#N)(C(C)C)c2ccc(OC)c(OC)c2)cc1OC',
];
const campaign = 100_000;
const [few, many] = [2000, 6000];
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ccsflow-bench-')));
const cli = join(import.meta.dirname, '../dist/cli.js');

const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
const show = (label: string, value: number): void => console.log(`${label}: ${Number(value.toPrecision(3))}`);

/** Runs the real workflow here, since the cache is the same wherever a task ran. Returns each ion's outputs. */
async function measureTasks(): Promise<object[]> {
  const predict = [process.execPath, cli, 'predict', '--adduct', '[M+H]+', '--cores', '1', '--quiet'];
  await execa(predict[0]!, [...predict.slice(1), 'CN', '--cache', 'warm-up'], { cwd: folder });
  const timed = ['-c', 'TIMEFORMAT="%U %S"; time "$@"', 'bash', ...predict, ...drugs, '--cache', 'real'];
  const { stderr } = await execa('bash', timed, { cwd: folder });
  const cache = join(folder, 'real');
  const store = new Store(cache);
  // The 256 folders that entries are spread over are no cost of an ion.
  const names = (readdirSync(cache, { recursive: true }) as string[]).filter((name) => !/^tasks\/..$/.test(name));
  const stats = names.map((name) => statSync(join(cache, name)));
  const entries = names.flatMap((name) => store.read(basename(name, '.json')) ?? []);
  const perIon = {
    'CPU seconds': sum(stderr.split('\n').at(-1)!.split(' ').map(Number)),
    tasks: entries.length,
    'tasks that run a program': entries.filter(({ log }) => log.some((line) => 'command' in line)).length,
    'files and folders': names.length,
    'kB in files': sum(stats.filter((each) => each.isFile()).map(({ size }) => size)) / 1e3,
    'kB on disk': sum(stats.map(({ blocks }) => blocks * 512)) / 1e3,
    'kB of all outputs': sum(entries.map((entry) => JSON.stringify('outputs' in entry && entry.outputs).length)) / 1e3,
  };
  for (const [label, total] of Object.entries(perIon)) show(`${label}, per ion`, total / drugs.length);

  const outputs = Object.entries(openRun(cache).readResult()!.outputs) as [string, OutputItem[]][];
  const results = drugs.map((_, ion) =>
    Object.fromEntries(outputs.map(([name, items]) => [name, (items[ion] as { value?: unknown })?.value ?? null])),
  );
  show('kB of final outputs, per ion', JSON.stringify(results).length / drugs.length / 1e3);
  return results;
}

/** A workflow whose one task per ion gives a real ion's outputs at once, so that the driver alone is measured. */
function writeReplay(results: object[]): void {
  const ports = Object.keys(results[0]!);
  write(
    'replay.js',
    `import { Type } from 'ccsflow';
    const results = ${JSON.stringify(results)};
    let count = 0;
    const outputs = Type.Object({ ${ports.map((port) => `${port}: Type.${port === 'ccs' ? 'Number' : 'Any'}()`).join()} });
    const run = () => results[count++ % results.length];
    const ion = { description: 'Replays', version: 1, inputs: Type.Object({ ion: Type.Any() }), outputs, run };
    export default { name: 'replay', nodes: { ion } };`,
  );
  const workflow = {
    name: 'replay',
    plugins: ['./replay.js'],
    inputs: { ions: { type: 'Ion[]' } },
    nodes: { replay: { uses: 'replay/ion', each: { ion: '$inputs.ions' }, with: { ion: '$ion' } } },
    outputs: Object.fromEntries(ports.map((port) => [port, `$replay.${port}`])),
  };
  write('replay.yaml', JSON.stringify(workflow));
  write('ccsflow.config.yaml', 'slurm: { maxJobs: 1, cores: 2 }');
  const report = `require('fs').writeFileSync('usage.json', JSON.stringify(process.resourceUsage()))`;
  write('usage.cjs', `process.on('exit', () => ${report});`);
}

async function measureDriver(cluster: Cluster, ions: number): Promise<{ megabytes: number; seconds: number }> {
  const groups = ['C', 'O', 'N', 'F', 'Cl', 'Br', 'S', 'CC', 'OC', 'NC'];
  const chain = (number: number): string => String(1e4 + number).replace(/\d/g, (digit) => `C(${groups[+digit]})`);
  write('many.smi', Array.from({ length: ions }, (_, number) => `OC(=O)${chain(number)}I\n`).join(''));
  const flags = [
    '--adduct',
    '[M+H]+',
    '--workflow',
    './replay.yaml',
    '--executor',
    'slurm',
    '--cache',
    `cache-${ions}`,
  ];
  await execa(
    process.execPath,
    ['--require', './usage.cjs', cli, 'predict', 'many.smi', ...flags, '--out', `${ions}.csv`],
    {
      cwd: folder,
      env: cluster.env,
    },
  );
  const usage = JSON.parse(readFileSync(join(folder, 'usage.json'), 'utf8')) as NodeJS.ResourceUsage;
  return { megabytes: usage.maxRSS / 1e3, seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6 };
}

await setUp();
const cluster = await startSlurm();
try {
  writeReplay(await measureTasks());
  const [small, large] = [await measureDriver(cluster, few), await measureDriver(cluster, many)];
  const megabytesPerIon = (large.megabytes - small.megabytes) / (many - few);
  show(`driver MB, ${few} ions`, small.megabytes);
  show(`driver MB, ${many} ions`, large.megabytes);
  show('driver kB, per ion', megabytesPerIon * 1e3);
  show('driver CPU ms, per ion of one task', ((large.seconds - small.seconds) / (many - few)) * 1e3);
  show(`driver MB, extrapolated to ${campaign} ions`, large.megabytes + megabytesPerIon * (campaign - many));
} finally {
  await cluster.stop();
  rmSync(folder, { recursive: true, force: true });
}
