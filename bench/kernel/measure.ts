import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { readMfj, type Molecule } from '../../packages/chem/src/index.ts';
import { locateProgram } from '../../packages/core/src/index.ts';
import { toJob, type Request } from '../../packages/plugin-mobcal/src/calculate.ts';
import { defaults, kernel } from '../../packages/plugin-mobcal/src/index.ts';
import { readEstimates, writeJobs } from '../../packages/plugin-mobcal/src/kernel/jobs.ts';
import { mean, sum } from '../statistics.ts';

export const shared = fileURLToPath(new URL('../../../shared', import.meta.url));

export function referenceIons(): { name: string; file: string; molecule: Molecule }[] {
  const folder = join(shared, 'data/ions');
  const ions = readdirSync(folder).map((name) => {
    const file = join(folder, name);
    const { elements, coordinates, partialCharges: values, charge = 1 } = readMfj(readFileSync(file, 'utf8'))[0]!;
    const bare = { elements, coordinates, charge, bonds: [], formalCharges: [], multiplicity: 1 };
    return { name: name.replace('.mfj', ''), file, molecule: { ...bare, partialCharges: { values, method: 'file' } } };
  });
  return ions.sort((a, b) => a.molecule.elements.length - b.molecule.elements.length);
}

/** Runs a program, and gives its output and the CPU time of its whole process. */
export async function timed(program: string, args: (string | number)[], input = '') {
  // What a start-up file runs would count as the program's time.
  const command = ['--norc', '-c', '"$@" && LC_ALL=C times', 'bash', program, ...args.map(String)];
  const { stdout } = await execa('bash', command, { input, env: { BASH_ENV: '' } });
  const lines = stdout.split('\n');
  const times = [...lines.at(-1)!.matchAll(/(\d+)m([\d.]+)s/g)].map(
    ([, minutes, rest]) => 60 * Number(minutes) + Number(rest),
  );
  return { output: lines.slice(0, -2).join('\n'), cpu: sum(times) };
}

export const kernelPath = (await locateProgram(kernel, { announce: console.error })).path;

export function jobText(request: Partial<Request> & Pick<Request, 'molecule'>, threads = 1): string {
  return writeJobs([toJob({ ...defaults, trajectories: 0, ...request })], threads);
}

/** One process for each seed, so that start-up and set-up count every time. */
export async function overSeeds(molecule: Molecule, precision: number, seeds: number) {
  const runs = [];
  for (let seed = 1; seed <= seeds; seed++) {
    const { output, cpu } = await timed(kernelPath, ['--jobs'], jobText({ molecule, precision, seed }));
    runs.push({ ...readEstimates(output)[0]!, cpu });
  }
  const ccs = mean(runs.map((run) => run.ccs));
  return {
    ccs,
    cpu: mean(runs.map((run) => run.cpu)),
    reported: Math.sqrt(mean(runs.map((run) => run.stderr ** 2))),
    scatter: Math.sqrt(sum(runs.map((run) => (run.ccs - ccs) ** 2)) / (seeds - 1)),
  };
}

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function verdict(what: string, value: number, met: boolean, target: string): boolean {
  console.log(`${what}: ${value.toPrecision(3)} (${target}: ${met ? 'met' : 'MISSED'})`);
  return met;
}
