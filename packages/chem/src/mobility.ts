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
