import { availableParallelism } from 'node:os';
import { formatOfFile, readGeometries, type Gas, type Geometry, type MfjGeometry } from '@ccsflow/chem';
import { InputError, NodeFailure } from '@ccsflow/core';
import { crossSections, defaults, memberSeed, readParameters, type Heating } from '@ccsflow/plugin-mobcal';
import { decodeText } from '@ccsflow/tables';
import { readSource } from '@ccsflow/tables/files';
import { transpose } from 'd3-array';
import { averageOf, populated } from './average.ts';
import { withCharges, type ChargeSource } from './charges.ts';
import type { GeometryRow } from './row.ts';
import { FROM_A_FILE, savedConditions, type SavedConditions } from './saved-conditions.ts';

export interface GeometryOptions {
  gas?: Gas;
  temperature?: number;
  precision: number;
  trajectories?: number;
  /** A built-in table's name, `fitted`, or a file. */
  parameters?: string;
  charge?: number;
  charges?: ChargeSource;
  projection?: boolean;
  /** Reduced fields, in townsend. */
  field?: number[];
  average?: boolean;
  seed?: number;
  threads?: number;
  announce?: (message: string) => void;
}

type Parameters = Awaited<ReturnType<typeof readParameters>>;

/** The parameters that were asked for, or else those that the file names. */
async function tableFor(
  given: Parameters | 'fitted' | undefined,
  saved: SavedConditions,
  gas: Gas,
): Promise<Parameters | undefined> {
  if (given !== undefined && given !== 'fitted') return given;
  const name = given ?? saved.parameters;
  if (name === undefined) return undefined;
  if (name === FROM_A_FILE) {
    throw new InputError(
      'Its comment says that it was computed with parameters from a file. Give them as --parameters.',
    );
  }
  const { resolveParameters } = await import('@ccsflow/plugin-calibration');
  return resolveParameters(name, gas).potential;
}

/** `classic` takes chlorine for fluorine, which makes an ion up to 12% too small. An .mfj file is to give MOBCAL's value. */
function tableForChlorine(geometries: (Geometry | MfjGeometry)[]): Parameters | undefined {
  const needsIt = geometries.some((geometry) => !('chargeMode' in geometry) && geometry.elements.includes('Cl'));
  return needsIt ? 'campuzano' : undefined;
}

async function crossSectionsOfText(
  text: string,
  path: string,
  given: Parameters | 'fitted' | undefined,
  options: GeometryOptions,
): Promise<GeometryRow[]> {
  const geometries = readGeometries(text, formatOfFile(path));
  const running = { resources: { cores: options.threads ?? availableParallelism() }, announce: options.announce };
  // A file in MobCal-MPI's dialect brings its own conditions and potential.
  const own = geometries[0]?.mobcalMpi;
  const saved = savedConditions(geometries[0]?.title);
  const gas = options.gas ?? own?.gas ?? saved.gas ?? (typeof given === 'object' ? given.gas : defaults.gas);
  const table = (await tableFor(given, saved, gas)) ?? tableForChlorine(geometries);
  const settings = {
    gas,
    temperature: options.temperature ?? own?.temperature ?? saved.temperature ?? defaults.temperature,
    method: options.projection ? ('projection' as const) : ('trajectory' as const),
  };
  const seed = options.seed ?? own?.seed ?? defaults.seed;
  const parameters = typeof table === 'object' ? table.name : (table ?? (own ? 'MobCal-MPI 2' : defaults.parameters));
  const wanted = options.average
    ? populated(geometries, settings.temperature)
    : geometries.map((geometry) => ({ geometry, weight: 1 }));

  const ions = [];
  for (const { geometry, weight } of wanted)
    ions.push({ geometry, weight, ...(await withCharges(geometry, options, running)) });
  const requests = ions.map(({ geometry, weight, molecule }, index) => ({
    ...settings,
    molecule,
    parameters: table ?? geometry.mobcalMpi?.atoms ?? defaults.parameters,
    // An average is cheapest when each geometry's share of the trajectories is its weight.
    precision: Math.min(100, options.precision / Math.sqrt(weight)),
    trajectories: options.trajectories ?? 0,
    seed: options.average ? memberSeed(seed, index) : seed,
  }));
  const results = await crossSections(requests, heatingOf(options, own), running);
  const rows = ions.map(({ geometry, molecule, source, notes }, index): GeometryRow[] => {
    const { fields, ...result } = results[index]!;
    const row = {
      ...(!options.average && geometries.length > 1 && { geometry: index + 1 }),
      ...result,
      ...settings,
      parameters,
      charge: molecule.charge,
      charges: source,
      notes: [...(geometry.notes ?? []), ...notes, ...result.notes],
    };
    return (
      fields?.map(({ effectiveTemperature, ...heated }) => ({
        ...row,
        ...heated,
        effective_temperature: effectiveTemperature,
      })) ?? [row]
    );
  });
  const weights = wanted.map(({ weight }) => weight);
  return options.average ? transpose<GeometryRow>(rows).map((alike) => averageOf(alike, weights)) : rows.flat();
}

/** The fields that were asked for, or else the grid of a MobCal-MPI file. */
function heatingOf(
  { field, projection, temperature }: GeometryOptions,
  own: MfjGeometry['mobcalMpi'],
): Heating | undefined {
  if (field) return { fields: field };
  const temperatures = own?.effectiveTemperatures;
  if (!temperatures || projection) return undefined;
  const bath = temperature ?? own.temperature;
  return { temperatures: [bath, ...temperatures.filter((kelvin) => kelvin > bath)] };
}

/** The cross section of each geometry in a file, or on standard input for `-`, exactly as it is written. */
export async function crossSectionsOfFile(path: string, options: GeometryOptions): Promise<GeometryRow[]> {
  const { parameters } = options;
  const table = parameters === undefined || parameters === 'fitted' ? parameters : await readParameters(parameters);
  const source = await readSource(path);
  const { text } = await decodeText(source);
  try {
    return await crossSectionsOfText(text, path, table, options);
  } catch (error) {
    const isFilesFault = error instanceof InputError || error instanceof NodeFailure;
    throw isFilesFault ? new InputError(`${source.name}: ${error.message}`) : error;
  }
}
