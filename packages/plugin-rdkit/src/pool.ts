import { Molecule, Vector } from '@ccsflow/chem';
import { defineNode, NodeFailure, Type, withDefault } from '@ccsflow/core';
import { BOLTZMANN } from './sampler/walker.ts';
import { kcalAboveLowest } from './shortlist.ts';

/** A site with a smaller share of the best one's weight cannot move the average. */
const NEGLIGIBLE = 0.06;

export const pool = defineNode({
  description: "Joins the thermal ensembles of an ion's sites into one weighted ensemble.",
  version: 2,
  trivial: true,
  inputs: Type.Object({
    sites: Type.Array(Molecule, { minItems: 1, description: 'Each with an energy, and the charges for its members.' }),
    geometries: Type.Array(Type.Array(Type.Array(Vector), { minItems: 1 }), {
      description: "Each site's, from rdkit/sample.",
    }),
    temperature: withDefault(
      Type.Number({ exclusiveMinimum: 0 }),
      1000,
      "Of the sites' Boltzmann weights, in kelvin. It is high because their energies are good to about 2 kcal/mol.",
    ),
  }),
  outputs: Type.Object({ molecules: Type.Array(Molecule), weights: Type.Array(Type.Number()) }),
  run({ sites, geometries, temperature }) {
    const energies = sites.map(({ energy }, index) => {
      if (!energy) throw new NodeFailure(`Site ${index + 1} has no energy.`);
      return energy;
    });
    const shares = kcalAboveLowest(energies, geometries.length).map((kcal) =>
      Math.exp(-kcal / (BOLTZMANN * temperature)),
    );
    const members = sites.flatMap((site, index) => {
      const [share, all] = [shares[index]!, geometries[index]!];
      if (share < NEGLIGIBLE) return [];
      const { value, method } = energies[index]!;
      const energy = { value, method: `${method}, of the site's lowest structure` };
      // A minor site needs fewer members; taking them evenly keeps its range of sizes.
      const count = Math.ceil(share * all.length);
      return Array.from({ length: count }, (_, k) => ({
        molecule: { ...site, energy, coordinates: all[Math.floor(((k + 0.5) / count) * all.length)]! },
        weight: share / count,
      }));
    });
    const total = members.reduce((sum, { weight }) => sum + weight, 0);
    return { molecules: members.map(({ molecule }) => molecule), weights: members.map(({ weight }) => weight / total) };
  },
});
