import { InputError } from '@ccsflow/core';
import type { Sheet, Source } from '@ccsflow/tables';
import { TIMS_TEMPERATURE } from '../mobility-columns.ts';
import { readFeatures, type FeatureOptions, type Features } from './features.ts';
import { readLibrary, type Library, type LibraryOptions } from './library.ts';
import { matchRows, type Tolerances } from './rows.ts';

export type MatchOptions = FeatureOptions & LibraryOptions & Partial<Tolerances>;

export interface Matches extends Sheet, Tolerances {
  features: number;
  /** What the user should know about how the tables were read. */
  notes: string[];
}

export const DEFAULT_PPM = 10;

export async function matchTables(
  features: string | Source,
  library: string | Source,
  options: MatchOptions,
): Promise<Matches> {
  return matchFeatures(await readFeatures(features, options), await readLibrary(library, options), options);
}

export function matchFeatures(features: Features, library: Library, options: Partial<Tolerances>): Matches {
  const tolerances = tolerancesOf(options);
  const converted = features.rows.some(({ mobility }) => mobility?.unit === '1/K0');
  const conversion = converted ? [`1/K0 is converted to CCS for ${library.gas} at ${TIMS_TEMPERATURE} K.`] : [];
  return {
    ...matchRows(features, library, tolerances),
    ...tolerances,
    features: features.rows.length,
    notes: features.notes.concat(conversion, library.notes),
  };
}

export function tolerancesOf({ ppm = DEFAULT_PPM, ccsTolerance }: Partial<Tolerances>): Tolerances {
  for (const [name, value] of Object.entries({ ppm, ccsTolerance })) {
    if (value !== undefined && !(value > 0)) throw new InputError(`${name}: expected a number above 0, got ${value}`);
  }
  return { ppm, ccsTolerance };
}
