import type { Molecule } from '@ccsflow/chem';
import { NodeFailure } from '@ccsflow/core';
import type { DftJob, DftResult, DftSettings, Orbitals, Vibrations } from './ports.ts';

/** What a program reports. */
export interface DftValues {
  energy: number;
  mulliken: number[];
  chelpg?: number[];
  orbitals: Orbitals[];
  frequencies?: number[];
  gibbs?: number;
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
  const details = [program, ...(settings.densityFitting ? [] : ['exact integrals']), ...extras];
  return `${functionalName(settings)}/${settings.basis.toLowerCase()} (${details.join(', ')})`;
}

/** Puts a program's numbers on the geometry that they belong to. */
export function dftResult(
  geometry: Molecule,
  method: string,
  { charges, ...job }: DftSettings & DftJob,
  values: DftValues,
): Omit<DftOutcome, 'protocol' | 'timings'> {
  const { mulliken, chelpg, orbitals, frequencies, gibbs } = values;
  const chosen = values[charges];
  if (chosen?.length !== geometry.elements.length) {
    throw new Error(`Expected ${geometry.elements.length} ${charges} charges, got ${chosen?.length ?? 'none'}.`);
  }
  const energy = { value: values.energy, method };
  const partialCharges = { values: chosen, method: `${charges === 'chelpg' ? 'CHELPG' : 'Mulliken'}, ${method}` };
  const molecule = { ...geometry, energy, partialCharges };
  const result = { molecule, energy, mulliken, ...(chelpg && { chelpg }), orbitals };
  if (job.job !== 'frequencies' || gibbs === undefined) return result;
  return { ...result, frequencies, gibbs: { value: gibbs, method: `Gibbs at ${job.temperature} K, ${method}` } };
}

/** What a backend gives for any job. */
export type DftOutcome = DftResult & Partial<Vibrations>;

/** For the node that asked for frequencies. */
export function withFrequencies(outcome: DftOutcome, imaginaryLimit = Infinity): DftResult & Vibrations {
  const { frequencies, gibbs, ...result } = outcome;
  if (frequencies === undefined || gibbs === undefined) throw new Error('The frequencies are missing from the output.');
  const imaginary = -Math.min(0, ...frequencies);
  if (imaginary > imaginaryLimit) {
    throw new NodeFailure(
      `The geometry is not a minimum: it has an imaginary frequency of ${imaginary.toFixed(0)} per cm.`,
    );
  }
  return { ...result, frequencies, gibbs };
}
