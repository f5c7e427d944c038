import { isomerKey, Molecule, recogniseSite, Type, type Context } from '@ccsflow/backend-kit';
import type { Settings } from './input.ts';
import { needs } from './program.ts';
import { search, searchPorts, type Found } from './search.ts';

/** Hartree. Two placements of a cation this close in energy are taken for one. */
const SAME_ENERGY = 2e-5;

/** What the four site searches have in common as nodes. */
export const siteSearch = {
  outputs: Type.Object({
    structures: Type.Array(Molecule, { description: 'With energies and sites, lowest first.' }),
    ...searchPorts,
  }),
  ...needs,
  typicalSeconds: 60,
};

export interface SiteSearch {
  args: string[];
  ensemble: string;
  addedCharge: number;
}

export async function searchSites(
  context: Context,
  settings: Settings & { window: number },
  { args, ensemble, addedCharge }: SiteSearch,
): Promise<Found> {
  const { molecule, window } = settings;
  const found = await search(context, settings, {
    // CREST applies the window to a site search only if that was named first.
    args: [...args, '--ewin', String(window)],
    ensemble,
    toMolecule: (frame) => recogniseSite(molecule, frame, molecule.charge + addedCharge),
  });
  return { ...found, structures: withoutDuplicates(found.structures, args.includes('--swel')) };
}

/** Bonds tell where a proton is, but not where a cation is. */
function withoutDuplicates(structures: Molecule[], byEnergyToo: boolean): Molecule[] {
  const keys = structures.map(isomerKey);
  const same = (a: number, b: number) =>
    keys[a] === keys[b] &&
    (!byEnergyToo || Math.abs(structures[a]!.energy!.value - structures[b]!.energy!.value) < SAME_ENERGY);
  return structures.filter((_, later) => !structures.slice(0, later).some((_, earlier) => same(earlier, later)));
}
