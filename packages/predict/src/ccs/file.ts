import { availableParallelism } from 'node:os';
import { formatOfFile, geometryFaults, readGeometries, type Gas } from '@ccsflow/chem';
import { InputError, NodeFailure } from '@ccsflow/core';
import { crossSections, defaults, readParameters, type CrossSection } from '@ccsflow/plugin-mobcal';
import { decodeText } from '@ccsflow/tables';
import { readSource } from '@ccsflow/tables/files';
import { withCharges, type ChargeSource } from './charges.ts';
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
  seed?: number;
  threads?: number;
  announce?: (message: string) => void;
}

export interface GeometryRow extends CrossSection {
  gas: Gas;
  temperature: number;
  method: string;
  parameters: string;
  charge: number;
  charges: ChargeSource;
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
  const table = await tableFor(given, saved, gas);
  const settings = {
    gas,
    temperature: options.temperature ?? own?.temperature ?? saved.temperature ?? defaults.temperature,
    method: options.projection ? ('projection' as const) : ('trajectory' as const),
  };
  const sampling = {
    precision: options.precision,
    trajectories: options.trajectories ?? 0,
    seed: options.seed ?? own?.seed ?? defaults.seed,
  };
  const parameters = typeof table === 'object' ? table.name : (table ?? (own ? 'MobCal-MPI 2' : defaults.parameters));

  const ions = [];
  for (const geometry of geometries) {
    const faults = geometryFaults(geometry);
    const ion = await withCharges(geometry, options, running);
    const potential = table ?? geometry.mobcalMpi?.atoms ?? defaults.parameters;
    ions.push({ ...ion, potential, notes: [...(geometry.notes ?? []), ...faults, ...ion.notes] });
  }
  const requests = ions.map(({ molecule, potential }) => ({
    ...settings,
    ...sampling,
    molecule,
    parameters: potential,
  }));
  const results = await crossSections(requests, running);
  return ions.map(({ molecule, source, notes }, index) => {
    const result = results[index]!;
    return {
      ...result,
      ...settings,
      parameters,
      charge: molecule.charge,
      charges: source,
      notes: [...notes, ...result.notes],
    };
  });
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
