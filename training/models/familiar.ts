import type { Familiar } from '@ccsflow/model/parts';
import type { Measurement } from './tables.ts';

/** So many skeletons make an element or an adduct familiar. */
const FOR_AN_ELEMENT = 5;
const FOR_AN_ADDUCT = 30;

export function familiarOf(
  rows: readonly Measurement[],
  centreOf: (row: Measurement) => number,
  centres: number,
): Familiar {
  const common = (counts: Map<string, number>, least: number) =>
    [...counts.keys()].filter((name) => counts.get(name)! >= least).sort();
  const byCentre = skeletonCounts(rows, (row) => [centreOf(row)]);
  return {
    populations: Array.from({ length: centres }, (_, centre) => byCentre.get(centre) ?? 0),
    elements: common(
      skeletonCounts(rows, ({ ion }) => ion.profile.elements),
      FOR_AN_ELEMENT,
    ),
    adducts: common(
      skeletonCounts(rows, ({ adduct }) => [adduct]),
      FOR_AN_ADDUCT,
    ),
  };
}

function skeletonCounts<Key>(rows: readonly Measurement[], keysOf: (row: Measurement) => Key[]): Map<Key, number> {
  const skeletons = new Map<Key, Set<string>>();
  for (const row of rows) {
    for (const key of keysOf(row)) skeletons.set(key, (skeletons.get(key) ?? new Set<string>()).add(row.skeleton));
  }
  return new Map([...skeletons].map(([key, seen]) => [key, seen.size]));
}
