import { oneOf, type Static } from '@ccsflow/base';

/** The buffer gases, by formula. `sites` counts the centres through which a molecule of the gas meets the ion's atoms. */
export const GASES = {
  N2: { name: 'nitrogen', massDa: 28.0134, sites: 2 },
  He: { name: 'helium', massDa: 4.0026, sites: 1 },
};

export const GAS_FORMULAS = Object.keys(GASES) as (keyof typeof GASES)[];

export const Gas = oneOf(GAS_FORMULAS);
export type Gas = Static<typeof Gas>;

/** The gas with this formula or name, in any letter case. */
export function findGas(text: string): Gas | undefined {
  const wanted = text.trim().toLowerCase();
  return GAS_FORMULAS.find((gas) => gas.toLowerCase() === wanted || GASES[gas].name === wanted);
}
