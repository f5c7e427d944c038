import { Energy } from '@ccsflow/chem';
import { defineNode, NodeFailure, Type, withDefault } from '@ccsflow/core';
import { kcalPerHartree } from './minimum.ts';
import { Model } from './model.ts';

export const shortlist = defineNode({
  description: 'Keeps the models that are worth sampling, by an energy that can compare different sites.',
  version: 1,
  trivial: true,
  inputs: Type.Object({
    models: Type.Array(Model, { minItems: 1 }),
    energies: Type.Array(Energy, { description: 'One for each model.' }),
    window: withDefault(Type.Number({ minimum: 0 }), 10, 'Kcal/mol above the lowest.'),
    limit: withDefault(Type.Integer({ minimum: 1 }), 2),
  }),
  outputs: Type.Object({ models: Type.Array(Model, { description: 'Lowest first.' }) }),
  run({ models, energies, window, limit }) {
    const ranked = kcalAboveLowest(energies, models.length)
      .map((kcal, index) => ({ kcal, model: models[index]! }))
      .sort((a, b) => a.kcal - b.kcal);
    const kept = ranked.filter(({ kcal }) => kcal <= window).slice(0, limit);
    return { models: kept.map(({ model }) => model) };
  },
});

export function kcalAboveLowest(energies: readonly Energy[], expected: number): number[] {
  if (energies.length !== expected) throw new NodeFailure(`Expected ${expected} energies, got ${energies.length}.`);
  const methods = [...new Set(energies.map(({ method }) => method))];
  if (methods.length > 1) throw new NodeFailure(`Energies from ${methods.join(' and ')} cannot be compared.`);
  const lowest = Math.min(...energies.map(({ value }) => value));
  return energies.map(({ value }) => (value - lowest) * kcalPerHartree);
}
