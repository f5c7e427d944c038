// Compares and names the charge sites of one ion.
import { checkOneSpecies, mirrorImage, NodeFailure, relativeEnergies, toSmiles, Type } from '@ccsflow/backend-kit';
import { withDefault, type Energy, type Molecule, type Site } from '@ccsflow/backend-kit';
import type { Model } from './model.ts';

export const siteTemperaturePort = withDefault(
  Type.Number({ exclusiveMinimum: 0 }),
  1000,
  "Of the sites' Boltzmann weights, in kelvin. It is high because their energies are good to about 2 kcal/mol.",
);

export const mirroredPort = withDefault(
  Type.Boolean(),
  false,
  'From chem/standard-form. If set, structures are mirrored back to the enantiomer that was asked for.',
);

export function describeSite(
  molecule: Molecule,
  kcal: number,
  mirrored: boolean,
): Required<Pick<Site, 'smiles' | 'site' | 'kcal'>> {
  return {
    smiles: toSmiles(mirrored ? mirrorImage(molecule) : molecule),
    site: molecule.site ?? '',
    kcal: Math.round(10 * kcal) / 10,
  };
}

/**
 * `energies` has one for each site. Without it, each site's molecule has its own. Where the sites have affinities, the
 * two are averaged: an energy sees how the ion folds round its charge, and an affinity has none of that one geometry's
 * chance, nor the method's bias between functional groups.
 */
export function kcalAboveLowest(
  sites: readonly Pick<Model, 'molecule' | 'affinity'>[],
  energies?: readonly Energy[],
): number[] {
  if (energies && energies.length !== sites.length)
    throw new NodeFailure(`Expected ${sites.length} energies, got ${energies.length}.`);
  checkOneSpecies(sites.map(({ molecule }) => molecule));
  const computed = relativeEnergies(
    sites.map(({ molecule }, index) => {
      const energy = energies?.[index] ?? molecule.energy;
      if (!energy) throw new NodeFailure(`Site ${index + 1} has no energy.`);
      return energy;
    }),
  );
  if (sites.some(({ affinity }) => affinity === undefined)) return computed;
  const averaged = computed.map((kcal, index) => (kcal - sites[index]!.affinity!) / 2);
  return averaged.map((kcal) => kcal - Math.min(...averaged));
}

/** The member, saying also how its site was weighted against the others. */
export function weightedAt(siteTemperature: number, member: Molecule): Molecule {
  const { sampling } = member;
  return sampling
    ? { ...member, sampling: { ...sampling, settings: { ...sampling.settings, siteTemperature } } }
    : member;
}
