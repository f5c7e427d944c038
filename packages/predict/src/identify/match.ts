import { TIMS_TEMPERATURE } from '@ccsflow/chem';
import { USUAL_GAS } from '@ccsflow/compounds/measured';
import { InputError } from '@ccsflow/core';
import type { Runner } from '@ccsflow/host/runner';
import {
  matchRows,
  openFeatures,
  readLibrary,
  type FeatureOptions,
  type Features,
  type Library,
  type LibraryOptions,
  type Tolerances,
} from '@ccsflow/identify';
import { gasOfCell, plainTableExtensions, type Sheet, type Source } from '@ccsflow/tables';
import { checkWritable, readSource, writeTable } from '@ccsflow/tables/files';
import type { RefineOptions } from './refine.ts';

export type MatchOptions = FeatureOptions & LibraryOptions & Partial<Tolerances> & { out?: string };

export interface Matches extends Sheet, Tolerances {
  features: number;
  /** What the user should know about how the tables were read. */
  notes: string[];
  /** Whether any feature, or any structure that was to be predicted, failed. */
  hasFailures: boolean;
}

export const DEFAULT_PPM = 10;

/** Matches features against a library of cross sections. */
export async function matchTables(
  features: string | Source,
  library: string | Source,
  options: MatchOptions,
): Promise<Matches> {
  const tolerances = await checkOptions([features, library], options);
  const measured = await openFeatures(await sourceOf(features), options);
  const entries = await readLibrary(
    await sourceOf(library),
    { ...options, gas: gasOfCell(options.gas ?? '') },
    measured.gases,
  );
  return matchAndWrite(measured.read(entries.gas), entries, tolerances, options.out);
}

/** Matches features against a list of structures, of which it predicts what it needs. Gives nothing for a dry run. */
export async function matchStructures(
  featureTable: string | Source,
  structures: string,
  options: MatchOptions & RefineOptions,
  runner: Runner,
): Promise<Matches | undefined> {
  const tolerances = await checkOptions(
    [featureTable, structures, options.measured ?? '', options.parameters ?? ''],
    options,
  );
  const { gases, read } = await openFeatures(await sourceOf(featureTable), options);
  const gas = gasOfCell(options.gas ?? '') ?? (gases.length === 1 && gases[0] !== USUAL_GAS ? gases[0] : undefined);
  const features = read(gas ?? USUAL_GAS);
  const { refinedLibrary } = await import('./refine.ts');
  const library = await refinedLibrary(structures, features, { ...options, ...tolerances, gas }, runner);
  if (!library) return undefined;
  const matches = await matchAndWrite(features, library, tolerances, options.out);
  return { ...matches, hasFailures: matches.hasFailures || library.hasFailures };
}

async function sourceOf(input: string | Source): Promise<Source> {
  return typeof input === 'string' ? readSource(input) : input;
}

async function checkOptions(
  inputs: (string | Source)[],
  { ppm = DEFAULT_PPM, ccsTolerance, out }: MatchOptions,
): Promise<Tolerances> {
  for (const [name, value] of Object.entries({ ppm, ccsTolerance })) {
    if (value !== undefined && !(value > 0)) throw new InputError(`${name}: expected a number above 0, got ${value}`);
  }
  const paths = inputs.filter((input) => typeof input === 'string');
  if (out !== undefined) await checkWritable(out, paths, plainTableExtensions);
  return { ppm, ccsTolerance };
}

async function matchAndWrite(
  features: Features,
  library: Library,
  tolerances: Tolerances,
  out: string | undefined,
): Promise<Matches> {
  const sheet = matchRows(features, library, tolerances);
  if (out !== undefined) await writeTable(out, sheet);
  const converted = features.rows.some(({ mobility }) => mobility?.unit.includes('K0'));
  const conversion = converted ? [`Mobilities are converted to CCS for ${library.gas} at ${TIMS_TEMPERATURE} K.`] : [];
  return {
    ...sheet,
    ...tolerances,
    features: features.rows.length,
    notes: features.notes.concat(conversion, library.notes),
    hasFailures: features.rows.some(({ failure }) => failure),
  };
}
