import { gasPotentials } from './gases.ts';
import type { Gas, PairParameters, ParameterTable } from '@ccsflow/chem';
import { uffWells } from './uff.ts';

type BuiltInName = NonNullable<ParameterTable['base']>;

const BUILT_IN_NAMES: BuiltInName[] = ['classic', 'campuzano'];

interface ResolvedPair extends PairParameters {
  /** Set when the table lacks the element. It says what stands in. */
  note?: string;
}

export function isBuiltInTable(name: string): name is BuiltInName {
  return BUILT_IN_NAMES.some((builtIn) => builtIn === name);
}

export function builtInTable(name: BuiltInName, gas: Gas): ParameterTable {
  const { classic, campuzano, toPair } = gasPotentials[gas];
  const rows = Object.entries(name === 'classic' ? classic : { ...classic, ...campuzano });
  return { version: 1, name, gas, elements: Object.fromEntries(rows.map(([symbol, row]) => [symbol, toPair(row)])) };
}

/** An element's parameters from the table, its base, the next table or an estimate. Undefined for no known element. */
export function pairParameters(table: ParameterTable, element: string): ResolvedPair | undefined {
  const { gas, base, name } = table;
  const listed = table.elements[element] ?? (base && builtInTable(base, gas).elements[element]);
  if (listed) return listed;
  const potentials = gasPotentials[gas];
  const lacks = `${name} has no ${gas} parameters for ${element}`;
  for (const next of BUILT_IN_NAMES) {
    const row = potentials[next][element];
    if (row) return { ...potentials.toPair(row), note: `${lacks}; used those of ${next}` };
  }
  const well = uffWells[element];
  if (!well) return undefined;
  const { row, how } = potentials.estimate(element, well);
  return { ...potentials.toPair(row), note: `${lacks}; used ${how}` };
}
