// An ideal gas of rigid rotors and harmonic oscillators, in atomic units.
import { sum } from 'd3-array';
import { determinant, Matrix } from 'ml-matrix';
import { atomMasses } from '../composition.ts';
import { rotationalSymmetry } from '../geometry/symmetry.ts';
import { requireCoordinates } from '../geometry/update.ts';
import type { Molecule, Vector } from '../molecule.ts';
import {
  ANGSTROM_PER_BOHR,
  ELECTRON_MASSES_PER_DALTON,
  GAS_CONSTANT,
  KCAL_PER_HARTREE,
  WAVENUMBERS_PER_HARTREE,
} from '../units.ts';

const ATMOSPHERE = 101_325 / 2.9421015697e13;
/** Grimme's (2012): a mode of this wavenumber is half a free rotor, whose inertia is at most 1e-44 kg m². */
const FREE_ROTOR = { wavenumber: 100, inertia: 1e-44 / 2.550887e-51 };

function rotationalPartition(elements: string[], coordinates: Vector[], masses: number[], kT: number): number {
  if (elements.length === 1) return 1;
  const centre = [0, 1, 2].map((axis) => sum(masses, (mass, atom) => mass * coordinates[atom]![axis]!) / sum(masses));
  const weighted = new Matrix(coordinates)
    .subRowVector(centre)
    .div(ANGSTROM_PER_BOHR)
    .mulColumnVector(masses.map(Math.sqrt));
  const moments = weighted.transpose().mmul(weighted);
  const inertia = Matrix.eye(3).mul(moments.trace()).sub(moments);
  const { order, isLinear } = rotationalSymmetry(elements, coordinates);
  return (isLinear ? 2 * moments.trace() * kT : Math.sqrt(Math.PI * determinant(inertia) * (2 * kT) ** 3)) / order;
}

/** A harmonic entropy diverges as a mode softens, so soft modes get a free rotor's. */
function gibbsOfMode(wavenumber: number, kT: number): number {
  const quantum = wavenumber / WAVENUMBERS_PER_HARTREE;
  const thermal = quantum / Math.expm1(quantum / kT);
  const harmonicEntropy = thermal / kT - Math.log1p(-Math.exp(-quantum / kT));
  const inertia = 1 / (2 * quantum + 1 / FREE_ROTOR.inertia);
  const rotorEntropy = 0.5 + 0.5 * Math.log(2 * Math.PI * inertia * kT);
  const harmonicShare = 1 / (1 + (FREE_ROTOR.wavenumber / wavenumber) ** 4);
  return quantum / 2 + thermal - kT * (harmonicShare * harmonicEntropy + (1 - harmonicShare) * rotorEntropy);
}

/** What the Gibbs energy at 1 atm adds to the electronic energy, in hartree. Imaginary modes are left out. */
export function gibbsCorrection(molecule: Molecule, wavenumbers: readonly number[], kelvin: number): number {
  const { elements, multiplicity } = molecule;
  const kT = (GAS_CONSTANT * kelvin) / KCAL_PER_HARTREE;
  // The programs compute frequencies without isotope labels.
  const masses = atomMasses({ elements }).map((mass) => mass * ELECTRON_MASSES_PER_DALTON);
  const translational = (((sum(masses) * kT) / (2 * Math.PI)) ** 1.5 * kT) / ATMOSPHERE;
  const rotational = rotationalPartition(elements, requireCoordinates(molecule), masses, kT);
  const vibrational = sum(wavenumbers, (wavenumber) => (wavenumber > 0 ? gibbsOfMode(wavenumber, kT) : 0));
  return vibrational - kT * Math.log(translational * rotational * multiplicity);
}
