import { reducedMobility, type Gas } from '@ccsflow/chem';
import { eitherColumn, usualColumns, type MobilityUnit, type Reading } from '@ccsflow/tables';

export { unitOfHeader, type MobilityUnit } from '@ccsflow/tables';

/** What a conversion between a cross section and 1/K0 must know of the ion. */
export interface MobileIon {
  mz: number;
  charge: number;
}

/** Kelvin. A timsTOF's software converts at this temperature, so its CCS and its 1/K0 both agree with ours. */
export const TIMS_TEMPERATURE = 305;

/** Å². Anything smaller is in another unit, or is a mobility. */
const SMALLEST_CCS = 20;

/** Å² for each unit of m/z. Even an unfolded protein stays below it. */
const LARGEST_CCS_PER_MZ = 25;

export const inverseK0ColumnSpec = usualColumns.mobility;

/** A column of cross sections, or else one of mobilities. */
export const ccsColumnSpec = eitherColumn(usualColumns.ccs, usualColumns.mobility);

/** In Vs/cm², by Mason and Schamp's equation. */
export function inverseK0Of(ccs: number, { mz, charge }: MobileIon, gas: Gas, kelvin = TIMS_TEMPERATURE): number {
  return 1 / reducedMobility(ccs, { massDa: mz * Math.abs(charge), charge }, gas, kelvin);
}

/** A measured value in Å², or why no ion of this m/z could have it. */
export function crossSectionOf(value: number, unit: MobilityUnit, ion: MobileIon, gas: Gas): Reading {
  const ccs = inSquareAngstroms(value, unit, ion, gas);
  if (ccs >= SMALLEST_CCS && ccs <= SMALLEST_CCS + LARGEST_CCS_PER_MZ * ion.mz) return ccs;
  if (unit === '1/K0') return { problem: `${value} is no 1/K0 in Vs/cm²` };
  if (unit === 'K0') return { problem: `${value} is no K0 in cm²/Vs` };
  const advice = ccs < SMALLEST_CCS && unit === 'Å²' ? '. If it is 1/K0 or in nm², say so in the header' : '';
  return { problem: `${value} is no cross section in ${unit}${advice}` };
}

function inSquareAngstroms(value: number, unit: MobilityUnit, ion: MobileIon, gas: Gas): number {
  if (unit === 'Å²') return value;
  if (unit === 'nm²') return Number((value * 100).toPrecision(12));
  // 1/K0 is proportional to the cross section.
  return Number(((unit === 'K0' ? 1 / value : value) / inverseK0Of(1, ion, gas)).toFixed(2));
}
