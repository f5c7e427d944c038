import {
  dftInputs,
  element,
  fragments,
  neighbours,
  NodeFailure,
  requireCoordinates,
  solventOf,
  SOLVENTS,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import type { DftJob, Molecule, Resources, Static, TObject } from '@ccsflow/backend-kit';
import { functionalLines } from './functional.ts';

/** The rest is for the program itself, and for MPI. */
const MEMORY_SHARE = 0.75;
const KRYPTON = 36;
/** In nanometres: CHELPG's grid, and the COSMO radii that the other backends use with it. */
const CHELPG_GRID = ['recalculate', 'range 0.28', 'spacing 0.03', 'probe 0.001', 'factor 1'];
const CHELPG_RADII = { H: 0.13, C: 0.2, N: 0.183, O: 0.172, F: 0.172, S: 0.216, Cl: 0.205, Br: 0.216, I: 0.232 };

export const ports = {
  ...dftInputs.energy,
  ...dftInputs.solvent,
  densityFitting: withDefault(
    Type.Boolean(),
    false,
    'Fit the Coulomb term. It saves time only without exact exchange.',
  ),
  cartesian: withDefault(Type.Boolean(), false, "Six d functions in place of five, as Pople's bases were made for."),
};
export type Settings = Static<TObject<typeof ports>>;

const block = (heading: string, lines: string[]) => [heading, ...lines.map((line) => `  ${line}`), 'end'];

function geometryBlock(molecule: Molecule, scf: Settings['scf']): string[] {
  const atoms = requireCoordinates(molecule).map((position, atom) =>
    [molecule.elements[atom], ...position.map((x) => x.toFixed(8))].join(' '),
  );
  // Internal coordinates take fewer steps, but can fail for a loose ion, and a second attempt should not need them.
  const isCartesian = scf === 'slow' || fragments(neighbours(molecule)).length > 1;
  return block(`geometry units angstrom nocenter noautosym${isCartesian ? ' noautoz' : ''}`, atoms);
}

/** NWChem would put all of iodine's electrons in a valence basis. */
function basisBlocks({ basis, molecule, cartesian, densityFitting }: Settings): string[] {
  const heavy = [...new Set(molecule.elements)].filter((symbol) => element(symbol).atomicNumber > KRYPTON);
  if (/ecp|-pp|lanl|sbk|stuttgart|crenb/i.test(basis) || (heavy.length > 0 && !/^def2-/i.test(basis))) {
    throw new NodeFailure(`With NWChem, only the def2 bases get their core potentials, and "${basis}" may need one.`);
  }
  const potentials = heavy.map((symbol) => `${symbol} library def2-ecp`);
  return [
    ...block(`basis ${cartesian ? 'cartesian' : 'spherical'}`, [`* library "${basis.toLowerCase()}"`]),
    ...(densityFitting ? block('basis "cd basis" spherical', ['* library weigend_coulomb_fitting']) : []),
    ...(heavy.length > 0 ? block('ecp', potentials) : []),
  ];
}

function dftBlocks(settings: Settings): string[] {
  const { inside, after } = functionalLines(settings);
  const solvent = solventOf(settings);
  return [
    ...(solvent ? block('cosmo', [`dielec ${SOLVENTS[solvent]}`, 'do_gasphase false']) : []),
    ...block('dft', [
      ...inside,
      `mult ${settings.molecule.multiplicity}`,
      `iterations ${settings.maxScfCycles}`,
      ...(settings.scf === 'slow' ? ['convergence damp 70 ncydp 8 lshift 0.5'] : []),
    ]),
    ...after,
  ];
}

/** The task `property` comes last in every job, since only it prints Mulliken charges to more than two decimals. */
function tasks(request: Settings & DftJob): string[] {
  const radii = Object.entries(CHELPG_RADII).map(([symbol, nm]) => `radius ${element(symbol).atomicNumber} ${nm}`);
  const moves = request.molecule.elements.length > 1;
  return [
    ...(moves && request.job === 'optimize'
      ? [...block('driver', [`maxiter ${request.maxCycles}`]), 'task dft optimize']
      : []),
    ...(moves && request.job === 'frequencies' ? ['task dft frequencies'] : []),
    ...block('property', ['mulliken', ...(request.job === 'shieldings' ? ['shielding'] : [])]),
    'task dft property',
    ...(request.charges === 'chelpg' ? [...block('esp', [...CHELPG_GRID, ...radii]), 'task esp'] : []),
  ];
}

export function writeInput(request: Settings & DftJob, { memory, cores }: Resources): string {
  return [
    'start job',
    `memory total ${Math.floor((MEMORY_SHARE * memory) / cores)} mb`,
    `charge ${request.molecule.charge}`,
    ...geometryBlock(request.molecule, request.scf),
    ...basisBlocks(request),
    ...dftBlocks(request),
    ...tasks(request),
    '',
  ].join('\n');
}
