// The mobility of an ion that a field heats, by two-temperature theory (Mason and McDaniel, Transport Properties of
// Ions in Gases, 1988, chapter 6).
import { driftField, GASES, reducedMobility, Type, type Gas, type Static } from '@ccsflow/backend-kit';

export const AtField = Type.Object({
  field: Type.Number({ description: 'The reduced field E/N, in townsend.' }),
  effectiveTemperature: Type.Number({ description: 'In K.' }),
  ccs: Type.Number({ description: 'Å², at that temperature.' }),
  stderr: Type.Number(),
  mobility: Type.Number({ description: 'K0, in cm²/Vs.' }),
});
export type AtField = Static<typeof AtField>;

export interface HeatedIon {
  massDa: number;
  charge: number;
  gas: Gas;
  /** Of the gas. */
  temperature: number;
  hottest: number;
  /** At effective temperatures that rise by equal factors from `temperature` to `hottest`. */
  heated: { ccs: number; stderr: number }[];
}

/** Ω(2,2) over Ω(1,1). It lies within 0.15 of this for any ion, and so moves a mobility by under 0.3%. */
const VISCOSITY_RATIO = 1.1;
/** Haack, Ieritano and Hopkins (Analyst 2023, 148, 3257) fitted this to what the theory misses in nitrogen. */
const MEASURED_EXCESS = { most: 0.0611, townsend: 143 };

export function atTemperature(ion: HeatedIon, kelvin: number): AtField {
  const { ccs, stderr, slope } = crossSectionAt(ion, kelvin);
  const firstOrder = reducedMobility(ccs, ion, ion.gas, kelvin);
  const field = driftField(firstOrder, ion.gas, kelvin - ion.temperature);
  // The slopes of ln K against ln T and against ln E.
  const byTemperature = -0.5 - slope;
  const byField = byTemperature / (kelvin / (2 * (kelvin - ion.temperature)) - byTemperature);
  const excess = ion.gas === 'N2' ? MEASURED_EXCESS.most * Math.exp(-MEASURED_EXCESS.townsend / field) : 0;
  const mobility = firstOrder * (1 + secondOrder(ion) * byField) * (1 + excess);
  return { field, effectiveTemperature: kelvin, ccs, stderr, mobility };
}

/** Undefined if the field heats the ion beyond its `hottest`. */
export function atField(ion: HeatedIon, field: number): AtField | undefined {
  let [low, high] = [ion.temperature, ion.hottest];
  if (field > atTemperature(ion, high).field) return undefined;
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (atTemperature(ion, middle).field < field) low = middle;
    else high = middle;
  }
  return { ...atTemperature(ion, low), field };
}

/** What multiplies d ln K / d ln E in the second-order correction of the mobility. */
function secondOrder({ massDa: ion, gas }: HeatedIon): number {
  const neutral = GASES[gas].massDa;
  const total = ion + neutral;
  const coupling = (ion * total) / (5 * (3 * ion ** 2 + neutral ** 2) + 8 * ion * neutral * VISCOSITY_RATIO);
  const gain = (10 * total) / (5 * ion + 3 * neutral * VISCOSITY_RATIO);
  const loss = (5 * (ion - neutral) + 4 * neutral * VISCOSITY_RATIO) / total;
  return coupling * (gain - loss);
}

/** A power law between each two temperatures. `slope` is its exponent. */
function crossSectionAt({ temperature, hottest, heated }: HeatedIon, kelvin: number) {
  const step = Math.log(hottest / temperature) / (heated.length - 1);
  const position = Math.log(kelvin / temperature) / step;
  const index = Math.min(heated.length - 2, Math.floor(position));
  const [below, above] = [heated[index]!, heated[index + 1]!];
  const factor = (above.ccs / below.ccs) ** (position - index);
  return { ccs: factor * below.ccs, stderr: factor * below.stderr, slope: Math.log(above.ccs / below.ccs) / step };
}
