import { NodeFailure } from '@ccsflow/core';
import { sum } from '../composition.ts';
import type { Energy } from '../molecule.ts';
import { relativeEnergies } from './energies.ts';

/** kcal/(mol K). */
const GAS_CONSTANT = 8.314462618 / 4184;

export interface Average {
  mean: number;
  /** Of the weighted population, so 0 for one member. */
  std: number;
  /** They add up to 1. */
  weights: number[];
}

export function weightedAverage(values: readonly number[], rawWeights: readonly number[]): Average {
  if (values.length === 0) throw new NodeFailure('There is nothing to average.');
  const total = sum(rawWeights);
  const weights = rawWeights.map((weight) => weight / total);
  const mean = sum(values.map((value, index) => value * weights[index]!));
  return { mean, std: Math.sqrt(sum(values.map((value, index) => weights[index]! * (value - mean) ** 2))), weights };
}

/** Relative to the lowest energy, whose factor is 1. */
export function boltzmannFactors(energies: readonly Energy[], temperature: number): number[] {
  return relativeEnergies(energies).map((energy) => Math.exp(-energy / (GAS_CONSTANT * temperature)));
}
