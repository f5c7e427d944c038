import { Energy, Molecule } from '@ccsflow/chem';
import { described, oneOf, Type, withDefault, type Static, type TObject } from '@ccsflow/core';
import { keepFilesPort, recordPorts } from '../record.ts';

const Name = Type.String({ pattern: '^\\S+$' });

/** Relative permittivities at 25 °C. The names are xtb's, so that one input serves a search and its refinement. */
export const SOLVENTS = {
  water: 78.4,
  dmso: 46.8,
  acetonitrile: 35.7,
  methanol: 32.6,
  ethanol: 24.9,
  acetone: 20.5,
  ch2cl2: 8.93,
  thf: 7.43,
  chcl3: 4.71,
  toluene: 2.37,
  benzene: 2.27,
};
export type Solvent = keyof typeof SOLVENTS;

/** The ports that every DFT backend has, so that a workflow can swap one for another. */
export const dftInputs = {
  energy: {
    molecule: described(Molecule, 'With coordinates. It also gives the charge and multiplicity.'),
    functional: withDefault(Name, 'b3lyp', "b3lyp is the variant with VWN5, and b3lyp/g is Gaussian's."),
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
  /** For a backend that has a continuum model. It has no default, so that it is in no key of the gas phase. */
  solvent: {
    solvent: Type.Optional(
      described(oneOf(['none', ...(Object.keys(SOLVENTS) as Solvent[])]), 'A conductor-like continuum around it.'),
    ),
  },
  optimize: { maxCycles: withDefault(Type.Integer({ minimum: 1 }), 200, 'More steps than this are a failure.') },
  frequencies: {
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 298.15, 'Kelvin, for the Gibbs energy at 1 atm.'),
    infrared: Type.Optional(Type.Boolean({ description: 'Also give the infrared `intensities`.' })),
    imaginaryLimit: Type.Optional(
      Type.Number({ minimum: 0, description: 'Per cm. A larger imaginary frequency is a failure: a saddle point.' }),
    ),
  },
};
export type DftSettings = Static<TObject<typeof dftInputs.energy & typeof dftInputs.solvent>>;

export type DftJob =
  | { job: 'energy' }
  | { job: 'optimize'; maxCycles: number }
  | { job: 'frequencies'; temperature: number; infrared?: boolean }
  | { job: 'shieldings' };

/** The solvent, unless it is the gas phase. */
export function solventOf({ solvent }: Partial<DftSettings>): Solvent | undefined {
  return solvent === 'none' ? undefined : solvent;
}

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
    intensities: Type.Optional(Type.Array(Type.Number(), { description: 'km/mol, for each frequency.' })),
    gibbs: described(Energy, 'The Gibbs energy, with a quasi-harmonic entropy for soft modes.'),
  },
  shieldings: {
    shieldings: Type.Array(Type.Number(), { description: "Each atom's isotropic GIAO shielding, in ppm." }),
  },
};
export type DftResult = Static<TObject<typeof dftOutputs.energy>>;
export type Vibrations = Static<TObject<typeof dftOutputs.frequencies>>;
