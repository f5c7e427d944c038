import type { Familiar } from '@ccsflow/model/parts';
import type { PlacedIon } from './centres.ts';

/** So many skeletons make an element or an adduct familiar. */
const FOR_AN_ELEMENT = 5;
const FOR_AN_ADDUCT = 30;
/** So many give an adduct's size, though not what it does to each kind of molecule. */
const TO_KNOW_AN_ADDUCT = 8;

/** `centre` is the one that is nearest to the ion. */
type Located = PlacedIon & { centre: number };

export function familiarOf(measured: readonly Located[], taught: readonly Located[], centres: number): Familiar {
  const common = (ions: readonly Located[], keysOf: (ion: Located) => string[], least: number) =>
    [...skeletonCounts(ions, keysOf)].flatMap(([name, count]) => (count >= least ? name : [])).sort();
  const populations = (ions: readonly Located[]) => {
    const counts = skeletonCounts(ions, ({ centre }) => [centre]);
    return Array.from({ length: centres }, (_, centre) => counts.get(centre) ?? 0);
  };
  const all = [...measured, ...taught];
  return {
    measured: populations(measured),
    taught: populations(taught),
    elements: common(measured, ({ profile }) => profile.elements, FOR_AN_ELEMENT),
    adducts: common(measured, ({ profile }) => [profile.adduct], FOR_AN_ADDUCT),
    knownElements: common(all, ({ profile }) => profile.elements, FOR_AN_ELEMENT),
    knownAdducts: common(all, ({ profile }) => [profile.adduct], TO_KNOW_AN_ADDUCT),
  };
}

function skeletonCounts<Key>(ions: readonly Located[], keysOf: (ion: Located) => Key[]): Map<Key, number> {
  const skeletons = new Map<Key, Set<string>>();
  for (const ion of ions) {
    for (const key of keysOf(ion)) skeletons.set(key, (skeletons.get(key) ?? new Set<string>()).add(ion.skeleton));
  }
  return new Map([...skeletons].map(([key, seen]) => [key, seen.size]));
}
