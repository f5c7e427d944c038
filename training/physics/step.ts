// One Gauss-Newton step of the fit of the sampler's weights and a gas potential to measured values.
import { builtInTable, pairParameters, type ParameterTable } from '@ccsflow/backend-kit';
import { dot, robustRidge } from '@ccsflow/model/parts';
import { changedTable } from '@ccsflow/plugin-calibration';
import { TERMS, type Weights } from '@ccsflow/plugin-sampler';
import { REFERENCE_SOURCES } from '../models/laboratories.ts';
import type { Probe } from './probe.ts';

type Values = Record<string, number>;

export interface Physics {
  weights: Weights;
  table: ParameterTable;
}

/** The priors' standard deviations, about weights of 1 and Campuzano's potential. The others are logarithms. */
const WIDTHS: Values = { weight: 0.25, offset: 0.02, sigma: 0.08, epsilon: 0.4, 'all sigma': 0.3, 'all epsilon': 1 };
/** With fewer, as in helium, the priors narrow. A few ions' wrong folds would else be taken for the gas's doing. */
const ENOUGH_IONS = 200;

/** The part of a parameter that all elements share, which carries what common elements teach over to rare ones. */
const sharedPart = (name: string): string => `all ${name.split(':')[0]}`;

/** With `fitsWeights` false, only the potential moves. */
export function step(probes: Probe[], { weights, table }: Physics, fitsWeights: boolean): Physics {
  const [potentialNow, weightsNow] = [departuresOf(table), named(TERMS.map((term) => weights[term] - 1))];
  const examples = probes.flatMap(({ ion, ccs, weightSlopes, potentialSlopes }) => {
    const slopes = { ...potentialSlopes, ...(fitsWeights && named(TERMS.map((term) => weightSlopes[term]!))) };
    for (const [name, slope] of Object.entries(potentialSlopes)) {
      slopes[sharedPart(name)] = (slopes[sharedPart(name)] ?? 0) + slope;
    }
    return ion.rows.map(({ measured, source, set }) => {
      // Elsewhere an offset could not be told from an error in a whole class of ions.
      const hasOffset = set === 'small' && !REFERENCE_SOURCES.includes(source);
      const features = hasOffset ? { ...slopes, [`offset: ${source}`]: 1 } : slopes;
      return { features, target: Math.log(measured / ccs) + dot({ ...potentialNow, ...weightsNow }, slopes) };
    });
  });
  const caution = Math.min(1, probes.length / ENOUGH_IONS);
  const fitted = robustRidge(examples, (name) => caution * WIDTHS[name.split(':')[0]!]!);
  const changes = Object.entries(potentialNow).map(([name, now]) => [
    name,
    fitted[sharedPart(name)]! + (fitted[name] ?? 0) - now,
  ]);
  const moved = TERMS.map((term) => [term, Number((1 + fitted[`weight: ${term}`]!).toFixed(2))]);
  return {
    weights: fitsWeights ? (Object.fromEntries(moved) as Weights) : weights,
    table: changedTable(table, Object.fromEntries(changes) as Values),
  };
}

function named(byTerm: number[]): Values {
  return Object.fromEntries(TERMS.map((term, index) => [`weight: ${term}`, byTerm[index]!]));
}

/** From Campuzano's potential. */
function departuresOf(table: ParameterTable): Values {
  const departures: Values = {};
  for (const [element, pair] of Object.entries(table.elements)) {
    const centre = pairParameters(builtInTable('campuzano', table.gas), element)!;
    for (const name of ['sigma', 'epsilon'] as const)
      departures[`${name}: ${element}`] = Math.log(pair[name] / centre[name]);
  }
  return departures;
}
