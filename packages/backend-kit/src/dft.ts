import { Energy, Molecule } from '@ccsflow/chem';
import { described, NodeFailure, oneOf, Type, withDefault, type Static, type TObject } from '@ccsflow/core';
import { keepFilesPort, recordPorts } from './record.ts';

const Name = Type.String({ pattern: '^\\S+$' });

/** The ports that ORCA and PySCF both have, so that a workflow can swap one for the other. */
export const dftInputs = {
  energy: {
    molecule: described(Molecule, 'With coordinates. It also gives the charge and multiplicity.'),
    functional: withDefault(Name, 'b3lyp', 'B3LYP is the variant with VWN5, in both programs.'),
    basis: withDefault(Name, 'def2-svp', 'The orbital basis.'),
    dispersion: withDefault(oneOf(['d3bj', 'd3zero', 'none']), 'd3bj', 'The dispersion correction.'),
    densityFitting: withDefault(Type.Boolean(), true, 'Approximate the two-electron integrals, which is much faster.'),
    charges: withDefault(
      oneOf(['mulliken', 'chelpg']),
      'mulliken',
      "The molecule's partial charges: Mulliken, or fitted to the electrostatic potential.",
    ),
    scf: withDefault(oneOf(['normal', 'slow']), 'normal', 'A slow SCF is damped, for cases that do not converge.'),
    maxScfCycles: withDefault(Type.Integer({ minimum: 1 }), 125, 'More SCF cycles than this are a failure.'),
    keepFiles: keepFilesPort,
  },
  optimize: { maxCycles: withDefault(Type.Integer({ minimum: 1 }), 200, 'More steps than this are a failure.') },
  frequencies: {
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 298.15, 'Kelvin, for the Gibbs energy at 1 atm.'),
    imaginaryLimit: Type.Optional(
      Type.Number({ minimum: 0, description: 'Per cm. A larger imaginary frequency is a failure: a saddle point.' }),
    ),
  },
};
export type DftSettings = Static<TObject<typeof dftInputs.energy>>;

export type DftJob =
  { job: 'energy' } | { job: 'optimize'; maxCycles: number } | { job: 'frequencies'; temperature: number };

const Orbitals = Type.Object({ energies: Type.Array(Type.Number()), occupations: Type.Array(Type.Number()) });
export type Orbitals = Static<typeof Orbitals>;

export const dftOutputs = {
  energy: {
    molecule: described(Molecule, 'With its energy and partial charges.'),
    energy: Energy,
    mulliken: Type.Array(Type.Number(), { description: 'Mulliken charges.' }),
    chelpg: Type.Optional(Type.Array(Type.Number(), { description: 'CHELPG charges, if they were asked for.' })),
    orbitals: Type.Array(Orbitals, { description: 'Hartree. One set, or spin up and spin down for an open shell.' }),
    ...recordPorts,
  },
  frequencies: {
    frequencies: Type.Array(Type.Number(), { description: 'Per cm. An imaginary one is negative.' }),
    gibbs: described(Energy, 'The Gibbs energy, with a quasi-harmonic entropy for soft modes.'),
  },
};
export type DftResult = Static<TObject<typeof dftOutputs.energy>>;
type Vibrations = Static<TObject<typeof dftOutputs.frequencies>>;

/** What either program reports. */
export interface DftValues {
  energy: number;
  mulliken: number[];
  chelpg?: number[];
  orbitals: Orbitals[];
  frequencies?: number[];
  gibbs?: number;
}

const DISPERSION_NAMES = { d3bj: '-D3(BJ)', d3zero: '-D3(0)', none: '' };

/** The programs' grids and fitting bases differ by more than conformers do, so the program is part of the name. */
export function dftMethodName(program: string, settings: DftSettings, extras: string[] = []): string {
  const level = `${settings.functional.toUpperCase()}${DISPERSION_NAMES[settings.dispersion]}`;
  const details = [program, ...(settings.densityFitting ? [] : ['exact integrals']), ...extras];
  return `${level}/${settings.basis.toLowerCase()} (${details.join(', ')})`;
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
