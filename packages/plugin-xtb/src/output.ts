import { NodeFailure, type ExecResult } from '@ccsflow/backend-kit';

/** Throws unless xtb ended well. Only a reason that xtb states itself is a diagnosis. */
export function checkTermination({ exitCode, stdout, stderr }: Omit<ExecResult, 'truncated' | 'seconds'>): void {
  const fatal = stdout.lastIndexOf('[ERROR] Program stopped');
  if (fatal >= 0) {
    const reasons = [...stdout.slice(fatal).matchAll(/^-\d+- (.+)$/gm)].map((match) => match[1]!.trim());
    throw new NodeFailure(`xtb stopped: ${reasons.reverse().join('; ')}`);
  }
  if (exitCode === 0 && /^normal termination of xtb/m.test(stderr)) return;
  if (stderr.includes('Missing comma between descriptors')) {
    throw new Error("This build of xtb crashes in optimisations. Use conda-forge's xtb 6.7.1, build 5 or later.");
  }
  throw new Error(`xtb ended abnormally (exit status ${exitCode}):\n${(stderr.trim() || stdout).slice(-800)}`);
}

/** Hartree. */
export function readEnergy(stdout: string): number {
  const printed = [...stdout.matchAll(/\| TOTAL ENERGY +(\S+) Eh/g)].at(-1)?.[1];
  if (printed === undefined) throw new Error('xtb printed no total energy.');
  if (!Number.isFinite(Number(printed))) throw new NodeFailure(`xtb gave ${printed} as the energy.`);
  return Number(printed);
}

export function readCharges(text: string, atoms: number): number[] {
  const charges = text.split(/\s+/).filter(Boolean).map(Number);
  if (charges.length !== atoms) throw new Error(`xtb wrote ${charges.length} charges for ${atoms} atoms.`);
  if (!charges.every(Number.isFinite)) throw new NodeFailure('xtb gave a partial charge that is not a number.');
  return charges;
}

export function readOptimization(stdout: string): { converged: boolean; cycles: number } {
  const converged = /GEOMETRY OPTIMIZATION CONVERGED AFTER +(\d+)/.exec(stdout);
  const ending = converged ?? /FAILED TO CONVERGE GEOMETRY OPTIMIZATION IN +(\d+)/.exec(stdout);
  if (ending === null) throw new Error('xtb did not say how the optimisation ended.');
  return { converged: converged !== null, cycles: Number(ending[1]) };
}

/** From the file vibspectrum, in which translations and rotations have no symmetry label. */
export function readSpectrum(text: string): { frequencies: number[]; intensities: number[] } {
  const modes = [...text.matchAll(/^ *\d+ +[a-z]\S* +(-?\d+\.\d+) +(\S+)/gim)];
  const intensities = modes.map((mode) => Number(mode[2]));
  if (modes.length === 0 || !intensities.every(Number.isFinite)) throw new Error('xtb wrote no infrared spectrum.');
  return { frequencies: modes.map((mode) => Number(mode[1])), intensities };
}

const DURATION = /^ (\S.*):\n \* wall-time: *(\d+) d, *(\d+) h, *(\d+) min, *([\d.]+) sec/gm;

/** Wall-clock seconds of `total` and of each step. */
export function readTimings(stdout: string): Record<string, number> {
  const timings: Record<string, number> = {};
  for (const [, step, days, hours, minutes, seconds] of stdout.slice(-4000).matchAll(DURATION)) {
    timings[step!] = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
  }
  return timings;
}
