import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import type { Molecule, Vector } from '../../packages/chem/src/index.ts';
import { jobText, kernelPath, overSeeds, referenceIons, verdict } from './measure.ts';

/** More threads, which needs two idle cores, and more atoms. */
export async function scaling(): Promise<boolean> {
  const ions = referenceIons();
  const [small, protein] = [ions[1]!.molecule, ions.at(-1)!.molecule];
  const met = [];
  for (const molecule of [small, protein]) {
    const { threads: gain, processes } = await gainsFromTwoCores(molecule);
    console.log(`Two processes over one, ${molecule.elements.length} atoms: ${processes.toFixed(2)}`);
    met.push(verdict(`Two threads over one, ${molecule.elements.length} atoms`, gain, gain >= 1.8, 'at least 1.8'));
  }
  const [one, ten] = [await cost(protein), await cost(cluster(protein, 10))];
  met.push(verdict('Ten times the atoms, CPU', ten.cpu / one.cpu, ten.cpu <= 10 * one.cpu, 'at most 10'));
  met.push(
    verdict(
      'Ten times the atoms, memory',
      ten.megabytes / one.megabytes,
      ten.megabytes <= 10 * one.megabytes,
      'at most 10',
    ),
  );
  return met.every(Boolean);
}

/** Two separate processes show how much the machine's second core can give at all. */
async function gainsFromTwoCores(molecule: Molecule): Promise<{ threads: number; processes: number }> {
  const milliseconds = async (threads: number): Promise<number> =>
    (await execa(kernelPath, ['--jobs'], { input: jobText({ molecule, precision: 0.1 }, threads) })).durationMs;
  let [alone, threaded, paired] = [Infinity, Infinity, Infinity];
  for (let round = 0; round < 10; round++) {
    alone = Math.min(alone, await milliseconds(1));
    threaded = Math.min(threaded, await milliseconds(2));
    paired = Math.min(paired, Math.max(...(await Promise.all([milliseconds(1), milliseconds(1)]))));
  }
  return { threads: alone / threaded, processes: (2 * alone) / paired };
}

async function cost(molecule: Molecule): Promise<{ cpu: number; megabytes: number }> {
  const precision = 0.2;
  const { cpu, ccs } = await overSeeds(molecule, precision, 4);
  const megabytes = await peakMegabytes(jobText({ molecule, precision }));
  console.log(
    `${molecule.elements.length} atoms: ${ccs.toFixed(0)} Å², ${cpu.toFixed(2)} s, ${megabytes.toFixed(1)} MB`,
  );
  return { cpu, megabytes };
}

/** Needs Linux, which keeps a process's high-water mark. */
async function peakMegabytes(input: string): Promise<number> {
  const child = execa(kernelPath, ['--jobs'], { input });
  let kilobytes = NaN;
  const watch = setInterval(() => {
    if (child.exitCode !== null) return;
    kilobytes = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1] ?? kilobytes);
  }, 2);
  await child.finally(() => clearInterval(watch));
  return kilobytes / 1024;
}

/** Copies on a lattice, just touching, as the subunits of a complex do. */
function cluster(molecule: Molecule, copies: number): Molecule {
  const spacing = 32;
  const offsets = Array.from({ length: copies }, (_, n) => [n % 2, (n >> 1) % 2, n >> 2].map((step) => step * spacing));
  const moved = (offset: number[]): Vector[] =>
    molecule.coordinates!.map((point) => point.map((x, axis) => x + offset[axis]!) as Vector);
  return {
    ...molecule,
    charge: copies * molecule.charge,
    elements: offsets.flatMap(() => molecule.elements),
    coordinates: offsets.flatMap(moved),
    partialCharges: { values: offsets.flatMap(() => molecule.partialCharges!.values), method: 'file' },
  };
}
