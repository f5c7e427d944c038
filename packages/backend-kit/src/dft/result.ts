import { gibbsCorrection, type Molecule } from '@ccsflow/chem';
import { NodeFailure } from '@ccsflow/core';
import { solventOf, type DftJob, type DftResult, type DftSettings, type Orbitals, type Vibrations } from './ports.ts';

/** What a program reports. */
export interface DftValues {
  energy: number;
  mulliken: number[];
  chelpg?: number[];
  orbitals: Orbitals[];
  frequencies?: number[];
  intensities?: number[];
  /** Worked out from the frequencies if the program does not give it. */
  gibbs?: number;
  shieldings?: number[];
}

const DISPERSION_NAMES = { d3bj: '-D3(BJ)', d3zero: '-D3(0)', none: '' };

/** Such as "B3LYP-D3(BJ)". */
export function functionalName({ functional, dispersion }: Pick<DftSettings, 'functional' | 'dispersion'>): string {
  return `${functional.toUpperCase()}${DISPERSION_NAMES[dispersion]}`;
}

/**
 * Whether the functional was fitted anew for its D3 correction. ωB97X-D3(BJ), for one, is not ωB97X plus D3(BJ), but
 * ωB97X-V with D3(BJ) in place of its non-local term.
 */
export function isRefittedForD3({ functional, dispersion }: Pick<DftSettings, 'functional' | 'dispersion'>): boolean {
  return ['wb97x d3bj', 'wb97x d3zero', 'wb97m d3bj', 'b97m d3bj'].includes(
    `${functional.toLowerCase()} ${dispersion}`,
  );
}

/** The programs' grids and fitting bases differ by more than conformers do, so the program is part of the name. */
export function dftMethodName(program: string, settings: DftSettings, extras: string[] = []): string {
  const details = [
    program,
    ...(settings.densityFitting ? [] : ['exact integrals']),
    solventOf(settings) ?? [],
    ...extras,
  ].flat();
  return `${functionalName(settings)}/${settings.basis.toLowerCase()} (${details.join(', ')})`;
}

/** Puts a program's numbers on the geometry that they belong to. */
export function dftResult(
  geometry: Molecule,
  method: string,
  { charges, ...job }: DftSettings & DftJob,
  values: DftValues,
): Omit<DftOutcome, 'protocol' | 'timings'> {
  const { mulliken, chelpg, orbitals, frequencies, intensities, shieldings } = values;
  const chosen = values[charges];
  if (chosen?.length !== geometry.elements.length) {
    throw new Error(`Expected ${geometry.elements.length} ${charges} charges, got ${chosen?.length ?? 'none'}.`);
  }
  const energy = { value: values.energy, method };
  const partialCharges = { values: chosen, method: `${charges === 'chelpg' ? 'CHELPG' : 'Mulliken'}, ${method}` };
  const molecule = { ...geometry, energy, partialCharges };
  const result = { molecule, energy, mulliken, ...(chelpg && { chelpg }), orbitals };
  if (job.job === 'shieldings') {
    if (shieldings?.length !== geometry.elements.length) {
      throw new Error(`Expected ${geometry.elements.length} shieldings, got ${shieldings?.length ?? 'none'}.`);
    }
    return { ...result, shieldings };
  }
  if (job.job !== 'frequencies' || frequencies === undefined) return result;
  const { gibbs = values.energy + gibbsCorrection(geometry, frequencies, job.temperature) } = values;
  return {
    ...result,
    frequencies,
    ...(job.infrared && { intensities }),
    gibbs: { value: gibbs, method: `Gibbs at ${job.temperature} K, ${method}` },
  };
}

/** What a backend gives for any job. */
export type DftOutcome = DftResult & Partial<Vibrations> & { shieldings?: number[] };

/** For the node that asked for frequencies. */
export function withFrequencies(
  outcome: DftOutcome,
  { imaginaryLimit, infrared }: { imaginaryLimit?: number; infrared?: boolean },
): DftResult & Vibrations {
  const { frequencies, gibbs, ...result } = outcome;
  if (frequencies === undefined || gibbs === undefined) throw new Error('The frequencies are missing from the output.');
  if (infrared && result.intensities?.length !== frequencies.length) {
    throw new Error('The infrared intensities are missing from the output.');
  }
  checkMinimum(frequencies, imaginaryLimit);
  return { ...result, frequencies, gibbs };
}

/** Throws a NodeFailure for an imaginary frequency above the limit, which is per cm. */
export function checkMinimum(frequencies: number[], imaginaryLimit = Infinity): void {
  const imaginary = -Math.min(0, ...frequencies);
  if (imaginary <= imaginaryLimit) return;
  throw new NodeFailure(
    `The geometry is not a minimum: it has an imaginary frequency of ${imaginary.toFixed(0)} per cm.`,
  );
}
