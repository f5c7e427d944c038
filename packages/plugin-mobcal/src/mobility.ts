import { atomMasses, type Gas, type Molecule } from '@ccsflow/backend-kit';

const GAS_DALTONS: Record<Gas, number> = { N2: 28.0134, He: 4.0026 };
const DALTON_KG = 1.66053907e-27;
const BOLTZMANN = 1.380649e-23;
const ELEMENTARY_CHARGE = 1.602176634e-19;
const LOSCHMIDT = 2.68678e25;

/** Mason-Schamp's K0, in cm²/Vs. */
export function reducedMobility(ccs: number, molecule: Molecule, gas: Gas, temperature: number): number {
  const ion = atomMasses(molecule).reduce((sum, mass) => sum + mass, 0);
  const reducedMass = (DALTON_KG * ion * GAS_DALTONS[gas]) / (ion + GAS_DALTONS[gas]);
  const slowness = Math.sqrt((2 * Math.PI) / (reducedMass * BOLTZMANN * temperature));
  return (1e4 * 3 * Math.abs(molecule.charge) * ELEMENTARY_CHARGE * slowness) / (16 * LOSCHMIDT * ccs * 1e-20);
}
