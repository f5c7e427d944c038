import { remembered } from '@ccsflow/base';
import { pointOf, type Basis, type Point, type Profile } from '@ccsflow/model/parts';
import { group } from 'd3-array';
import type { PlacedIon } from './centres.ts';
import type { Measurement } from './tables.ts';

export type PointMaker = (profile: Profile) => Point;

/** Works out each ion's point once. */
export function pointMaker(basis: Basis): PointMaker {
  return remembered((profile) => {
    const { likenesses, terms } = pointOf(profile, basis);
    return { likenesses: likenesses.slice(), terms };
  });
}

export function ionsOf(rows: readonly Measurement[]): PlacedIon[] {
  return [...new Map(rows.map(({ ion, skeleton }) => [ion, { profile: ion.profile, skeleton }])).values()];
}

/** Each set's ions, with the number of centres that it is to get. */
export function ionsBySet(rows: readonly Measurement[], centres: Record<string, number>): [PlacedIon[], number][] {
  const sets = group(rows, ({ set }) => set);
  return Object.entries(centres).map(([name, count]) => [ionsOf(sets.get(name) ?? []), count]);
}
