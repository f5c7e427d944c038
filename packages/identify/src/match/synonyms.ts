import { orError, remembered } from '@ccsflow/base';
import { fromSmiles, skeletonHash, standardTautomer, toSmiles } from '@ccsflow/chem';
import { groups } from 'd3-array';
import type { Entry } from '../read/entry.ts';

/** What stands for an entry's compound in all its adducts. Empty if it has neither a structure nor a name. */
export function compoundOf({ inchikey, smiles, name }: Entry): string {
  return inchikey || smiles || name.toLowerCase();
}

/** Makes a function that puts together the entries that are one ion under several names, spellings or sources. */
export function synonymFinder(): (entries: Entry[]) => Entry[][] {
  const orText = <Key>(read: (smiles: string) => Key) =>
    remembered((smiles: string) => {
      const reading = orError(() => ({ key: read(smiles) }));
      return 'error' in reading ? smiles : reading.key;
    });
  const hashOf = orText(skeletonHash);
  const structureOf = orText((smiles) => toSmiles(standardTautomer(fromSmiles(smiles))));
  const needsReading = ({ inchikey, smiles }: Entry): boolean => !inchikey && smiles !== '';
  // Reading a structure is slow, so each step looks only at those that the one before could not tell apart.
  const steps: ((entry: Entry) => unknown)[] = [
    ({ kind, adduct, mz }) => `${kind.adducts?.length === 1 ? kind.adducts[0]!.name : adduct} ${Math.round(mz * 100)}`,
    (entry) => (needsReading(entry) ? hashOf(entry.smiles) : compoundOf(entry) || entry),
    (entry) => needsReading(entry) && structureOf(entry.smiles),
  ];
  return (entries) =>
    steps.reduce(
      (sets, keyOf) => sets.flatMap((set) => (set.length > 1 ? groups(set, keyOf).map(([, same]) => same) : [set])),
      entries.length > 0 ? [entries] : [],
    );
}
