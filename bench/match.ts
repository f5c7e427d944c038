// The CPU time of `match` and `locate`: ./pnpm exec tsx bench/match.ts [refine|locate]
// RELEASE, the path of another checkout's `ccsflow`, adds the ratio to it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromSmiles, ionMz } from '../packages/chem/src/index.ts';
import { root } from '../scripts/checkout.js';
import { setUp } from '../scripts/set-up.js';
import { drugLikeSmiles } from './drug-like.ts';
import { measureDriver } from './engine/driver.ts';
import { sum } from './statistics.ts';

const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
const launcher = join(root, 'ccsflow');

function writeCsv(name: string, header: string, count: number, lineAt: (row: number) => string): string {
  const path = join(folder, name);
  writeFileSync(path, `${[header, ...Array.from({ length: count }, (_, row) => lineAt(row))].join('\n')}\n`);
  return path;
}

/** Between 0 and 1, and evenly spread. */
const scatter = (row: number, stride: number): number => (row * stride) % 1;

const ccsNear = (mz: number, row: number): number => 11.2 * mz ** 0.48 * (0.95 + 0.1 * scatter(row, Math.SQRT2));

function largeTables(): void {
  const mzOf = (row: number): number => 100 + 900 * scatter(row, (Math.sqrt(5) - 1) / 2);
  const header = 'name,smiles,adduct,mz,ccs,spread,low,high,conformers,gas,workflow,status,message';
  const library = writeCsv('library.csv', header, 200_000, (row) => {
    const [ccs, low, high] = [1, 0.96, 1.04].map((factor) => (factor * ccsNear(mzOf(row), row)).toFixed(2));
    const ion = `compound ${row},${drugLikeSmiles(row)},${['[M+H]+', '[M-H]-', '[M+Na]+'][row % 3]}`;
    return `${ion},${mzOf(row).toFixed(4)},${ccs},2.5,${low},${high},30,N2,fast,ok,`;
  });
  const features = writeCsv('features.csv', 'id,mz,ccs,rt', 20_000, (row) => {
    const mz = mzOf(10 * row) * (1 + 4e-6 * scatter(row, Math.PI));
    return `F${row},${mz.toFixed(4)},${ccsNear(mz, row).toFixed(1)},${row % 20}`;
  });
  const args = ['match', features, library, '--out', join(folder, 'matches.csv')];
  const ours = measureDriver(launcher, args);
  console.log(`20,000 features, 200,000 entries: ${ours.cpuSeconds.toFixed(1)} s, ${ours.megabytes.toFixed(0)} MB`);
  if (!process.env.RELEASE) return;
  const theirs = measureDriver(process.env.RELEASE, args);
  const ratio = (ours.cpuSeconds / theirs.cpuSeconds).toFixed(2);
  console.log(`  The release: ${theirs.cpuSeconds.toFixed(1)} s, ${theirs.megabytes.toFixed(0)} MB. Ratio ${ratio}`);
}

/** The list is full of isomers, which is the costly case. */
function refining(): void {
  const structures = writeCsv('structures.csv', 'name,smiles', 20_000, (row) => `${row},${drugLikeSmiles(row)}`);
  const features = writeCsv('few.csv', 'id,mz,ccs,polarity', 200, (row) => {
    const mz = ionMz(fromSmiles(drugLikeSmiles(97 * row)), '[M+H]+');
    return `F${row},${mz.toFixed(4)},${ccsNear(mz, row).toFixed(1)},positive`;
  });
  const args = ['match', features, structures, '--refine', '--cache', folder, '--out', join(folder, 'refined.csv')];
  const { seconds, stderr } = withChildren(args);
  console.log(stderr.replace(/^\[.*\n/gm, ''));
  console.log(`200 features, 20,000 structures, --refine: ${(seconds / 60).toFixed(1)} CPU minutes`);
}

/** Each has 30 heavy atoms or one more. */
const DRUGS = {
  gefitinib: 'COc1cc2ncnc(Nc3ccc(F)c(Cl)c3)c2cc1OCCCN1CCOCC1',
  risperidone: 'Cc1nc2CCCCn2c(=O)c1CCN1CCC(CC1)c1noc2cc(F)ccc12',
};

function locating(): void {
  for (const [name, smiles] of Object.entries(DRUGS)) {
    const flags = ['--change', 'hydroxylation', '--ccs', '208', '--adduct', 'M+H', '--workflow', 'fast'];
    const { seconds } = withChildren(['locate', smiles, ...flags, '--cache', folder]);
    console.log(`locate, ${name}'s hydroxylation: ${seconds.toFixed(1)} CPU seconds`);
  }
}

function withChildren(args: string[]): { seconds: number; stderr: string } {
  const { status, stdout, stderr } = spawnSync('bash', ['-c', '"$@" && times', 'bash', launcher, ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  const times = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].map(([, minutes, seconds]) => 60 * +minutes! + +seconds!);
  return { seconds: sum(times), stderr };
}

try {
  await setUp();
  if (process.argv.includes('refine')) refining();
  else if (process.argv.includes('locate')) locating();
  else largeTables();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
