import { KCAL_PER_HARTREE, toSmiles, type Member } from '@ccsflow/chem';
import { meanCcs, weightOf } from '@ccsflow/compounds';
import type { Conformer, IonDetails, Site } from '../model.ts';
import { geometryOf, topologyOf } from '../structure.ts';

/** Lists every member. Geometries are kept for the `geometries` most populated, and for the best of each site. */
export function describeEnsemble(
  members: Member[],
  geometries: number,
): Pick<IonDetails, 'sites' | 'conformers' | 'energyMethod'> {
  const sorted = members.toSorted((a, b) => b.weight - a.weight);
  const sites = groupBySite(sorted);
  const methods = new Set(sorted.map(({ molecule }) => molecule.energy?.method));
  const energyMethod = methods.size === 1 ? [...methods][0] : undefined;
  const lowest = sorted.reduce((low, { molecule }) => Math.min(low, molecule.energy?.value ?? low), Infinity);
  const conformers = sorted.map((member, rank): Conformer => {
    const { molecule, weight, ccs } = member;
    const site = sites.findIndex((own) => own.includes(member));
    return {
      site,
      energy: energyMethod === undefined ? undefined : brief((molecule.energy!.value - lowest) * KCAL_PER_HARTREE),
      weight: brief(weight),
      ccs: brief(ccs),
      geometry: rank < geometries || sites[site]![0] === member ? geometryOf(molecule) : undefined,
    };
  });
  const labelOf = (site: number): string => (sites.length > 1 ? `Structure ${site + 1}` : 'As given');
  return { sites: sites.map((own, site) => describeSite(own, labelOf(site))), conformers, energyMethod };
}

/** The most populated first. Tautomers may have one label for their site, so the bonds count too. */
function groupBySite(members: Member[]): Member[][] {
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    const { site, elements, bonds, formalCharges } = member.molecule;
    const key = [site, elements, bonds, formalCharges].join('|');
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(member);
  }
  return [...groups.values()].sort((a, b) => weightOf(b) - weightOf(a));
}

function describeSite(members: Member[], unnamed: string): Site {
  const { molecule } = members[0]!;
  return {
    label: molecule.site ?? unnamed,
    smiles: toSmiles(molecule),
    ccs: meanCcs(members),
    weight: weightOf(members),
    topology: topologyOf(molecule),
  };
}

function brief(value: number): number {
  return Number(value.toPrecision(5));
}
