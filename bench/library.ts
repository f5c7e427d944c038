// What a large library costs the driver: ./pnpm exec tsx bench/library.ts [dry] [memory] [disk] [instant] [cores]
// ROWS sets the table's length. RELEASE, the path of another checkout's `ccsflow`, adds its figures for `dry` and `instant`.
import { lstatSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../scripts/checkout.js';
import { setUp } from '../scripts/set-up.js';
import { measuredIons } from '../training/physics/ions.ts';
import { drugLikeSmiles } from './drug-like.ts';
import { measureDriver } from './engine/driver.ts';
import { sum } from './statistics.ts';

const rows = Number(process.env.ROWS ?? 100_000);
const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
const launcher = join(root, 'ccsflow');

function writeLibrary(count: number): string {
  const lines = Array.from({ length: count }, (_, row) => {
    return `compound ${row},${drugLikeSmiles(row)},[M+H]+,plate ${Math.floor(row / 384)}\n`;
  });
  const file = join(folder, `${count}.csv`);
  writeFileSync(file, `name,smiles,adduct,plate\n${lines.join('')}`);
  return file;
}

function dryRun(): void {
  const args = ['predict', writeLibrary(rows), '--dry-run', '--cache', join(folder, 'dry')];
  const ours = measureDriver(launcher, args);
  console.log(`Dry run of ${rows} rows: ${ours.cpuSeconds.toFixed(1)} s of CPU, ${ours.megabytes.toFixed(0)} MB`);
  if (!process.env.RELEASE) return;
  const theirs = measureDriver(process.env.RELEASE, args);
  const ratio = (ours.cpuSeconds / theirs.cpuSeconds).toFixed(3);
  console.log(`  The release: ${theirs.cpuSeconds.toFixed(1)} s, ${theirs.megabytes.toFixed(0)} MB. Ratio ${ratio}`);
}

/** `fast` would take a day, so this goes through a workflow that costs nothing but gives as much. */
function memory(): void {
  const workflow = join(root, 'bench/engine/ensembles.yaml');
  const args = ['predict', writeLibrary(rows), '--workflow', workflow, '--out', join(folder, 'out.csv')];
  const { cpuSeconds, megabytes } = measureDriver(launcher, [...args, '--cache', join(folder, 'memory')]);
  console.log(`${rows} rows to a table: ${cpuSeconds.toFixed(0)} s of CPU, ${megabytes.toFixed(0)} MB at the peak`);
}

function instant(): void {
  const args = ['predict', writeLibrary(rows), '--workflow', 'instant', '--out', join(folder, 'instant.csv')];
  const ours = measureDriver(launcher, [...args, '--cache', join(folder, 'instant')]);
  const rate = ({ cpuSeconds, megabytes }: typeof ours): string =>
    `${(rows / cpuSeconds).toFixed(0)} ions a CPU second, ${megabytes.toFixed(0)} MB`;
  console.log(`instant on ${rows} rows: ${rate(ours)}`);
  if (!process.env.RELEASE) return;
  const theirs = measureDriver(process.env.RELEASE, [...args, '--cache', join(folder, 'release')]);
  console.log(`  The release: ${rate(theirs)}. Ratio ${(theirs.cpuSeconds / ours.cpuSeconds).toFixed(2)}`);
}

/** Measured ions, at even steps through their m/z. The lightest are left out, which brings the median near 330. */
async function writeMeasuredIons(count: number): Promise<string> {
  const ions = (await measuredIons(join(root, '../shared/data/measured')))
    .filter(({ set, mz }) => set === 'small' && mz > 190)
    .sort((a, b) => a.mz - b.mz);
  const chosen = Array.from({ length: count }, (_, at) => ions[Math.floor(((at + 0.5) * ions.length) / count)]!);
  const file = join(folder, 'measured.csv');
  writeFileSync(file, ['smiles,adduct', ...chosen.map(({ smiles, adduct }) => `${smiles},${adduct}`)].join('\n'));
  return file;
}

async function twoCores(ions = 120): Promise<void> {
  const table = await writeMeasuredIons(ions);
  // Sets up whatever is missing.
  measureDriver(launcher, ['predict', 'CCO', '--cache', join(folder, 'set-up')]);
  const [one, two] = ['1', '2'].map(
    (cores) => measureDriver(launcher, ['predict', table, '--cores', cores, '--cache', join(folder, cores)]).seconds,
  ) as [number, number];
  console.log(
    `${ions} ions: ${one.toFixed(0)} s on one core, ${two.toFixed(0)} s on two. Ratio ${(one / two).toFixed(2)}`,
  );
}

async function disk(ions = 24): Promise<void> {
  const cache = join(folder, 'disk');
  const { cpuSeconds } = measureDriver(launcher, ['predict', await writeMeasuredIons(ions), '--cache', cache]);
  const files = readdirSync(cache, { recursive: true, encoding: 'utf8' })
    .map((name) => lstatSync(join(cache, name)))
    .filter((stats) => stats.isFile());
  const perIon = (amounts: number[]): string => (sum(amounts) / ions).toFixed(1);
  console.log(
    `An ion of fast, over ${ions}: ${perIon(files.map(({ size }) => size / 1000))} kB in ${perIon(files.map(() => 1))} files`,
    `(${perIon(files.map(({ blocks }) => blocks * 0.512))} kB in whole blocks), and ${(cpuSeconds / ions).toFixed(3)} s of the driver's CPU`,
  );
}

try {
  await setUp();
  const wanted = process.argv.slice(2);
  for (const [name, part] of Object.entries({ dry: dryRun, memory, disk, instant, cores: twoCores }))
    if (wanted.length === 0 || wanted.includes(name)) await part();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
