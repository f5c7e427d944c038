import { KCAL_PER_HARTREE, type Member } from '@ccsflow/chem';
import type { Conformer, Ensemble } from './model.ts';
import { geometryOf, topologyOf } from './structure.ts';

/** Lists every member. Geometries are kept for the `geometries` most populated, and for the best of each site. */
export function describeEnsemble(members: Member[], geometries: number): Ensemble {
  const sorted = members.toSorted((a, b) => b.weight - a.weight);
  const keys = sorted.map(({ molecule: { site, elements, bonds, formalCharges } }) =>
    [site, elements, bonds, formalCharges].join('|'),
  );
  const siteWeights = new Map<string, number>();
  keys.forEach((key, n) => siteWeights.set(key, (siteWeights.get(key) ?? 0) + sorted[n]!.weight));
  const siteKeys = [...siteWeights].sort((a, b) => b[1] - a[1]).map(([key]) => key);

  const methods = new Set(sorted.map(({ molecule }) => molecule.energy?.method));
  const energyMethod = methods.size === 1 ? [...methods][0] : undefined;
  const lowest = sorted.reduce((low, { molecule }) => Math.min(low, molecule.energy?.value ?? low), Infinity);
  const conformers = sorted.map(({ molecule, weight, ccs }, n): Conformer => ({
    site: siteKeys.indexOf(keys[n]!),
    energy: energyMethod === undefined ? undefined : brief((molecule.energy!.value - lowest) * KCAL_PER_HARTREE),
    weight: brief(weight),
    ccs: brief(ccs),
    geometry: n < geometries || keys.indexOf(keys[n]!) === n ? geometryOf(molecule) : undefined,
  }));
  const sites = siteKeys.map((key, site) => {
    const { molecule } = sorted[keys.indexOf(key)]!;
    return topologyOf(molecule, molecule.site ?? (siteKeys.length > 1 ? `Structure ${site + 1}` : 'As given'));
  });
  return { sites, conformers, energyMethod };
}

function brief(value: number): number {
  return Number(value.toPrecision(7));
}
