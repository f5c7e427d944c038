import {
  boltzmannWeights,
  defineNode,
  Molecule,
  NodeFailure,
  normalisedWeights,
  Type,
  Vector,
} from '@ccsflow/backend-kit';
import { kcalAboveLowest, siteTemperaturePort, weightedAt } from '../sites.ts';

/** A site with a smaller share of the best one's weight cannot move the average. */
const NEGLIGIBLE = 0.06;

export const pool = defineNode({
  description: "Joins the thermal ensembles of an ion's sites into one weighted ensemble.",
  version: 3,
  trivial: true,
  inputs: Type.Object({
    sites: Type.Array(Molecule, { minItems: 1, description: 'Each with an energy, and the charges for its members.' }),
    geometries: Type.Array(Type.Array(Type.Array(Vector), { minItems: 1 }), {
      description: "Each site's, from sampler/sample.",
    }),
    temperature: siteTemperaturePort,
  }),
  outputs: Type.Object({ molecules: Type.Array(Molecule), weights: Type.Array(Type.Number()) }),
  methods: ({ settings: { temperature } }) => ({
    sentence: `The sites were weighted by their energies${temperature ? ` at an effective temperature of ${temperature} K` : ''}.`,
  }),
  run({ sites, geometries, temperature }) {
    if (geometries.length !== sites.length) {
      throw new NodeFailure(`Expected ${sites.length} lists of geometries, got ${geometries.length}.`);
    }
    const populations = boltzmannWeights(kcalAboveLowest(sites.map((molecule) => ({ molecule }))), temperature);
    const members = sites.flatMap((site, index) => {
      const [share, all] = [populations[index]! / Math.max(...populations), geometries[index]!];
      if (share < NEGLIGIBLE) return [];
      const energy = { ...site.energy!, method: `${site.energy!.method}, of the site's lowest structure` };
      // A minor site needs fewer members; taking them evenly keeps its range of sizes.
      const count = Math.ceil(share * all.length);
      return Array.from({ length: count }, (_, k) => ({
        molecule: weightedAt(temperature, {
          ...site,
          energy,
          coordinates: all[Math.floor(((k + 0.5) / count) * all.length)]!,
        }),
        weight: share / count,
      }));
    });
    return {
      molecules: members.map(({ molecule }) => molecule),
      weights: normalisedWeights(members.map(({ weight }) => weight)),
    };
  },
});
