import type { Gas } from '@ccsflow/chem';
import type { PairParameters, ParameterTable } from './schema.ts';
import { uffWells } from './uff.ts';

type Rows = Record<string, readonly [number, number]>;
type BuiltInName = NonNullable<ParameterTable['base']>;

// N2 rows are UFF-style D (kcal/mol) and x (Å); He rows are ε (meV) and σ (Å).
// prettier-ignore
const classic: Record<Gas, Rows> = {
  N2: {
    H: [0.0189, 1.2409], C: [0.0977, 3.5814], N: [0.0828, 4.392], O: [0.0558, 3.255], F: [0.0465, 3.1285],
    Na: [0.03, 2.983], Si: [0.402, 4.295], P: [0.305, 4.147], S: [0.274, 4.035], Cl: [0.0465, 3.1285],
    Fe: [0.013, 2.912],
  },
  He: {
    H: [0.65, 2.38], C: [1.34, 3.043], N: [1.34, 3.043], O: [1.34, 3.043], F: [2.47, 3.01465], Na: [0.0278, 3.5369],
    Si: [1.35, 3.5], P: [6.31, 3.47085], S: [1.35, 3.5], Cl: [2.47, 3.01465], Fe: [1.35, 3.5],
  },
};

/** Campuzano et al., Anal. Chem. 2012, 84, 1026, with the Bush laboratory's additions. */
// prettier-ignore
const campuzano: Record<Gas, Rows> = {
  N2: {
    ...classic.N2,
    Li: [0.025, 2.451], K: [0.0326, 3.5456], Cl: [0.2111, 3.6707], Br: [0.2334, 3.8957], I: [0.3153, 4.185],
  },
  He: {
    ...classic.He,
    H: [0.6175, 2.261], C: [1.3266, 3.0126], N: [1.474, 3.3473], O: [1.072, 2.4344], F: [1.072, 2.4344],
    P: [10.58, 3.3176], Cl: [7.8742, 3.1576], Br: [8.7067, 3.3512], I: [11.759, 3.6],
  },
};

const builtIn = { classic, campuzano };

/** Campuzano's rule for turning UFF's values into N2 parameters. */
const UFF_SCALE = 0.93;

export interface ResolvedPair extends PairParameters {
  /** Set when the table lacks the element. It says what stands in. */
  note?: string;
}

export function isBuiltInTable(name: string): name is BuiltInName {
  return Object.hasOwn(builtIn, name);
}

export function builtInTable(name: BuiltInName, gas: Gas): ParameterTable {
  const rows = Object.entries(builtIn[name][gas]);
  return { version: 1, name, gas, elements: Object.fromEntries(rows.map(([symbol, row]) => [symbol, pair(gas, row)])) };
}

/** An element's parameters from the table, its base, the next table or an estimate. Undefined for no known element. */
export function pairParameters(table: ParameterTable, element: string): ResolvedPair | undefined {
  const { gas, base, name } = table;
  const listed = table.elements[element] ?? (base && builtInTable(base, gas).elements[element]);
  if (listed) return listed;
  const lacks = `${name} has no ${gas} parameters for ${element}`;
  for (const next of ['classic', 'campuzano'] as const) {
    const row = builtIn[next][gas][element];
    if (row) return { ...pair(gas, row), note: `${lacks}; used those of ${next}` };
  }
  const well = uffWells[element];
  if (!well) return undefined;
  const [depth, distance] = well;
  if (gas === 'He') return heliumEstimate(element, depth, distance, lacks);
  return { ...pair(gas, [UFF_SCALE * depth, UFF_SCALE * distance]), note: `${lacks}; used an estimate from UFF` };
}

/** Scales the listed element nearest in atomic number, by the ratio that UFF's geometric mixing rule gives. */
function heliumEstimate(element: string, depth: number, distance: number, lacks: string): ResolvedPair {
  const order = Object.keys(uffWells);
  const gap = (other: string): number => Math.abs(order.indexOf(other) - order.indexOf(element));
  const nearest = Object.keys(campuzano.He).reduce((best, other) => (gap(other) < gap(best) ? other : best));
  const [epsilon, sigma] = campuzano.He[nearest] ?? [NaN, NaN];
  const [nearestDepth, nearestDistance] = uffWells[nearest] ?? [NaN, NaN];
  return {
    epsilon: epsilon * Math.sqrt(depth / nearestDepth),
    sigma: sigma * Math.sqrt(distance / nearestDistance),
    note: `${lacks}; used an estimate, scaled from ${nearest} by UFF`,
  };
}

function pair(gas: Gas, [depth, size]: readonly [number, number]): PairParameters {
  if (gas === 'He') return { epsilon: depth, sigma: size };
  return { epsilon: 43.52993 * Math.sqrt(0.069 * depth), sigma: 0.890898718 * Math.sqrt(3.66 * size) };
}
