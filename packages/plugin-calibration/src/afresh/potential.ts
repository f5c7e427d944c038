import { pairParameters, type ParameterTable } from '@ccsflow/backend-kit';
import type { Features } from '@ccsflow/model/parts';

const CHARGES = 'charges: scale';

/** Of each parameter's logarithm. They are large, so that the change stands out from the kernel's noise. */
const STEPS: Record<string, number> = { sigma: 0.1, epsilon: 0.5, charges: 0.25 };

/** The names of the parameters that can change an ion's cross section. */
export function parametersFor(elements: readonly string[]): string[] {
  return [...elements.flatMap((element) => [`sigma: ${element}`, `epsilon: ${element}`]), CHARGES];
}

export function stepOf(parameter: string): number {
  return STEPS[parameter.split(':')[0]!]!;
}

/** The table with each named parameter multiplied by the exponential of its change. */
export function changedTable(table: ParameterTable, changes: Features): ParameterTable {
  const scaled = (value: number, name: string) => Number((value * Math.exp(changes[name] ?? 0)).toPrecision(5));
  const elements = { ...table.elements };
  for (const name of Object.keys(changes)) {
    const element = /^(?:sigma|epsilon): (.+)/.exec(name)?.[1];
    const pair = element && pairParameters(table, element);
    if (!pair) continue;
    elements[element] = {
      epsilon: scaled(pair.epsilon, `epsilon: ${element}`),
      sigma: scaled(pair.sigma, `sigma: ${element}`),
    };
  }
  return { ...table, chargeScale: scaled(table.chargeScale ?? 1, CHARGES), elements };
}
