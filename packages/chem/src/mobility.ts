import { GASES, type Gas } from './gases.ts';

const DALTON_KG = 1.66053907e-27;
const BOLTZMANN = 1.380649e-23;
const ELEMENTARY_CHARGE = 1.602176634e-19;
const LOSCHMIDT = 2.68678e25;

/** Mason-Schamp's K0, in cm²/Vs, from a cross section in Å² and a temperature in kelvin. */
export function reducedMobility(
  ccs: number,
  ion: { massDa: number; charge: number },
  gas: Gas,
  temperature: number,
): number {
  const gasDa = GASES[gas].massDa;
  const reducedMass = (DALTON_KG * ion.massDa * gasDa) / (ion.massDa + gasDa);
  const slowness = Math.sqrt((2 * Math.PI) / (reducedMass * BOLTZMANN * temperature));
  return (1e4 * 3 * Math.abs(ion.charge) * ELEMENTARY_CHARGE * slowness) / (16 * LOSCHMIDT * ccs * 1e-20);
}

/** The reduced field, in townsend, that raises an ion's effective temperature this many kelvin above the gas's. */
export function driftField(mobility: number, gas: Gas, heating: number): number {
  const speed = Math.sqrt((3 * BOLTZMANN * heating) / (DALTON_KG * GASES[gas].massDa));
  return speed / (1e-4 * mobility * LOSCHMIDT * 1e-21);
}

/** Kelvin. A timsTOF's software converts at this temperature, so its CCS and its 1/K0 both agree with ours. */
export const TIMS_TEMPERATURE = 305;

/** In Vs/cm², by Mason and Schamp's equation. */
export function inverseK0Of(
  ccs: number,
  { mz, charge }: { mz: number; charge: number },
  gas: Gas,
  kelvin = TIMS_TEMPERATURE,
): number {
  return 1 / reducedMobility(ccs, { massDa: mz * Math.abs(charge), charge }, gas, kelvin);
}

/** Å² for each charge. The gas's polarisation alone gives a point charge more than this at room temperature. */
const LEAST_CCS: Record<Gas, number> = { N2: 85, He: 20 };

/** Å². A straight chain of light atoms stays under the constant and so much for each dalton. */
const CHAIN_CCS = { constant: 55, perDalton: 0.7 };

/** That of an unfolded protein. */
const HIGHEST_CHARGE = 35;

/** The least and the largest cross section that an instrument could give for an ion, whose charge may be unknown. */
export function possibleCrossSections({ mz, charge }: { mz: number; charge?: number }, gas: Gas): [number, number] {
  const [fewest, most] = [Math.abs(charge ?? 1), Math.abs(charge ?? HIGHEST_CHARGE)];
  return [fewest * LEAST_CCS[gas], CHAIN_CCS.constant + most * (LEAST_CCS[gas] + CHAIN_CCS.perDalton * mz)];
}
