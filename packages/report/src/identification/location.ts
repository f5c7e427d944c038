import type { Location as Located } from '@ccsflow/identify';
import type { Location } from '../model.ts';

/** What the page shows of `locate`. */
export function locationOf(located: Omit<Located, 'predictions'>): Location {
  const { parent, change, ccs, parentCcs, gas, conclusion } = located;
  const positions = located.rows.map((row) => ({
    site: row.site,
    smiles: row.smiles,
    atoms: row.atoms.split(' ').map(Number),
    ccs: row.ccs ?? undefined,
    difference: row.difference_percent ?? undefined,
    probability: row.probability ?? undefined,
    message: row.message,
  }));
  return { parent, change, ccs, parentCcs, gas, conclusion, positions };
}
