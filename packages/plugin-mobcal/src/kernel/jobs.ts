import { NodeFailure, type Context, type Gas, type Vector } from '@ccsflow/backend-kit';
import { range } from 'd3-array';
import { kernel } from './program.ts';

export interface KernelAtom {
  position: Vector;
  charge: number;
  /** meV, for one site of the gas. */
  epsilon: number;
  sigma: number;
}

/** One calculation. kernel/src/protocol.zig reads it. */
export interface Job {
  atoms: KernelAtom[];
  gas: Gas;
  potential: 'lennard_jones' | 'exp6';
  method: 'trajectory' | 'projection';
  /** A member of an ensemble is followed less carefully, and its standard error is rough. */
  care: 'alone' | 'member';
  temperature: number;
  /** The highest effective temperature that is wanted. By default the gas's. */
  hottest?: number;
  precision: number;
  trajectories: number;
  seed: number;
}

export interface Estimate {
  ccs: number;
  stderr: number;
  trajectories: number;
  trapped: number;
  /** At effective temperatures that rise by equal factors from the gas's to the job's `hottest`, if it has one. */
  heated?: { ccs: number; stderr: number }[];
}

const THREADS_MAX = 256;

export function writeJobs(jobs: Job[], threads: number): string {
  const lines = jobs.flatMap(
    ({ atoms, gas, potential, method, care, temperature, hottest = temperature, precision, trajectories, seed }) => [
      [atoms.length, gas, potential, method, care, temperature, hottest, precision, trajectories, seed, threads].join(
        ' ',
      ),
      ...atoms.map(({ position, charge, epsilon, sigma }) => [...position, charge, epsilon / 1000, sigma].join(' ')),
    ],
  );
  return lines.join(';');
}

/** What follows the last of them is the kernel's complaint about the next job, if it has one. */
export function readEstimates(output: string): Estimate[] {
  return output
    .split(';')
    .slice(0, -1)
    .map((line) => {
      const [ccs = NaN, stderr = NaN, trajectories = NaN, trapped = NaN, ...more] = line.split(' ').map(Number);
      if (!Number.isFinite(ccs + stderr + trajectories + trapped)) throw new Error(`The kernel answered "${line}".`);
      const heated = range(0, more.length, 2).map((at) => ({ ccs: more[at]!, stderr: more[at + 1]! }));
      return { ccs, stderr, trajectories, trapped, ...(heated.length > 0 && { heated }) };
    });
}

/** Runs all the jobs in one process, and pairs each with its estimate. */
export async function runJobs<J extends Job>(jobs: J[], context: Context): Promise<[J, Estimate][]> {
  if (jobs.length === 0) return [];
  const answer = await context.ask(kernel, ['--jobs'], writeJobs(jobs, Math.min(context.resources.cores, THREADS_MAX)));
  const estimates = readEstimates(answer);
  if (estimates.length < jobs.length) {
    const which = jobs.length > 1 ? `geometry ${estimates.length + 1}: ` : '';
    throw new NodeFailure(which + answer.replace(/^.*?jobs:\d+: /, '').trim());
  }
  return jobs.map((job, index) => [job, estimates[index]!]);
}
