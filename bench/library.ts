// What a large library costs the driver: ./pnpm exec tsx bench/library.ts [dry] [memory] [disk]
// ROWS sets the table's length. RELEASE, the path of another checkout's `ccsflow`, adds the ratio of the dry runs.
import { lstatSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, setUp } from '../scripts/checkout.js';
import { measureDriver } from './engine/driver.ts';

const rows = Number(process.env.ROWS ?? 100_000);
const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
const launcher = join(root, 'ccsflow');

const ends = ['C', 'CC', 'CO', 'F', 'Cl', 'N#C', 'FC(F)(F)', 'CN(C)', 'CC(=O)', 'OC'];
const rings = ['c1ccc(cc1)', 'c1cccc(c1)', 'c1ccccc1', 'c1ccc(cn1)', 'c1cnc(nc1)', 'c1ccc(s1)', 'c1ccc(o1)', 'c1csc(n1)', 'c1cc(no1)', 'c1cc(n(C)n1)']; // prettier-ignore
const links = ['C(=O)N', 'NC(=O)', 'S(=O)(=O)N', 'CN', 'O', 'NC(=O)N', 'CO', 'CC(=O)N', 'OC(=O)N', 'SC'];
const middles = ['CC', 'CCC', '[C@@H](C)', '[C@H](CO)', 'C1CCN(CC1)', 'C1CC1', 'C(C)(C)', 'CC(O)C', 'CCOC', 'C1CCC(C1)']; // prettier-ignore
const tails = ['c1ccccc1', 'c1ccncc1', 'C(=O)O', 'C(=O)N1CCOCC1', 'c1c[nH]c2ccccc12', 'c1ccc(O)cc1', 'C(N)=O', 'c1nccs1', 'c1ccc2OCOc2c1', 'C(=O)OCC']; // prettier-ignore

/** Drug-like compounds of median m/z near 330. No two of the first 100,000 are alike, so nothing can be reused. */
function writeLibrary(count: number): string {
  const lines = Array.from({ length: count }, (_, row) => {
    // A stride with no factor in common with 100,000 makes a short table a fair sample of the long one.
    const digits = [...String((row * 38_197) % 100_000).padStart(5, '0')].map(Number);
    const smiles = [ends, rings, links, middles, tails].map((parts, at) => parts[digits[at]!]).join('');
    return `compound ${row},${smiles},[M+H]+,plate ${Math.floor(row / 384)}\n`;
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

function disk(ions = 24): void {
  const cache = join(folder, 'disk');
  const { cpuSeconds } = measureDriver(launcher, ['predict', writeLibrary(ions), '--cache', cache]);
  const files = readdirSync(cache, { recursive: true, encoding: 'utf8' })
    .map((name) => lstatSync(join(cache, name)))
    .filter((stats) => stats.isFile());
  const perIon = (amounts: number[]): string => (amounts.reduce((sum, each) => sum + each) / ions).toFixed(1);
  console.log(
    `An ion of fast, over ${ions}: ${perIon(files.map(({ size }) => size / 1000))} kB in ${perIon(files.map(() => 1))} files`,
    `(${perIon(files.map(({ blocks }) => blocks * 0.512))} kB in whole blocks), and ${(cpuSeconds / ions).toFixed(3)} s of the driver's CPU`,
  );
}

try {
  await setUp();
  const wanted = process.argv.slice(2);
  for (const [name, part] of Object.entries({ dry: dryRun, memory, disk }))
    if (wanted.length === 0 || wanted.includes(name)) part();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
