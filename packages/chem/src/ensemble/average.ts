import { NodeFailure } from '@ccsflow/base';
import { min, sum } from 'd3-array';
import type { Molecule } from '../molecule.ts';
import { GAS_CONSTANT } from '../units.ts';
import { checkAligned, energiesOf, relativeEnergies } from './energies.ts';

export interface Average {
  mean: number;
  /** Of the weighted population, so 0 for one member. */
  std: number;
  /** They add up to 1. */
  weights: number[];
}

/** The weights, scaled to add up to 1. */
export function normalisedWeights(weights: readonly number[]): number[] {
  if (weights.length === 0) throw new NodeFailure('There is nothing to average.');
  const wrong = weights.find((weight) => !(weight >= 0 && Number.isFinite(weight)));
  if (wrong !== undefined) throw new NodeFailure(`Expected weights of 0 or more, got ${wrong}.`);
  const total = sum(weights);
  if (total === 0) throw new NodeFailure('Every weight is 0, so there is nothing to average.');
  return weights.map((weight) => weight / total);
}

/** The weights may be on any scale. */
export function weightedAverage(values: readonly number[], givenWeights: readonly number[]): Average {
  checkAligned({ values, weights: givenWeights });
  const weights = normalisedWeights(givenWeights);
  // A sum would pass over it.
  if (values.some(Number.isNaN)) throw new NodeFailure('One of the values to average is not a number.');
  const mean = sum(values, (value, index) => value * weights[index]!);
  const variance = sum(values, (value, index) => weights[index]! * (value - mean) ** 2);
  return { mean, std: Math.sqrt(variance), weights };
}

/** The populations of states with these energies, which are in kcal/mol from any zero. They add up to 1. */
export function boltzmannWeights(energiesKcal: readonly number[], kelvin: number): number[] {
  const lowest = min(energiesKcal)!;
  return normalisedWeights(energiesKcal.map((energy) => Math.exp((lowest - energy) / (GAS_CONSTANT * kelvin))));
}

/** The Boltzmann weights of structures by their own energies. Throws unless they are isomers, scored by one method. */
export function populations(molecules: readonly Molecule[], kelvin: number): number[] {
  return boltzmannWeights(relativeEnergies(energiesOf(molecules)), kelvin);
}
