import { availableParallelism } from 'node:os';
import { InputError, NodeFailure } from '@ccsflow/core';
import { conditions, crossSections, defaults, readParameters } from '@ccsflow/plugin-mobcal';
import { Option } from '@commander-js/extra-typings';
import { chargeSources, withCharges } from '../ccs/charges.ts';
import { readGeometries, type FileGeometry } from '../ccs/geometries.ts';
import { printRows, type Row } from '../ccs/print.ts';
import { defineCommand, positiveNumber } from '../command.ts';

export const command = defineCommand('ccs', [
  'ccs ion.mfj',
  'ccs ion.xyz --charge -1 --charges xtb --gas He',
  'ccs protein.pqr --charge 7 --precision 0.5 --json',
])
  .description('The cross section of each geometry in a file, exactly as it is written. Nothing is cached.')
  .argument('<file>', 'an .mfj, XYZ, PDB or PQR file; - reads .mfj or XYZ from standard input')
  .addOption(new Option('--gas <gas>', `the buffer gas (default: ${defaults.gas})`).choices(['N2', 'He'] as const))
  .option('--temperature <kelvin>', `of the gas (default: ${defaults.temperature})`, within('temperature'))
  .option('--precision <percent>', 'the standard error to reach', within('precision'), defaults.precision)
  .option('--trajectories <n>', 'run this many, whatever the precision', within('trajectories'))
  .option('--parameters <name|file>', 'classic (the default), campuzano, or a JSON or YAML table')
  .option('--charge <z>', "the total charge (default: the file's, or else +1)", totalCharge)
  .addOption(
    new Option('--charges <source>', "partial charges (default: the file's, or else equal)").choices(chargeSources),
  )
  .option('--projection', 'use the projection approximation, a quick and rough estimate')
  .option('--seed <n>', `one seed gives one result (default: ${defaults.seed})`, within('seed'))
  .option('--threads <n>', 'how many to use (default: all cores)', positiveNumber('--threads', { integer: true }))
  .action(async (file, flags) => {
    const table = flags.parameters === undefined ? undefined : await readParameters(flags.parameters);
    const { name, geometries } = await readGeometries(file);
    const options = {
      resources: { cores: flags.threads ?? availableParallelism() },
      announce: (message: string): void => void (flags.quiet || process.stderr.write(`${message}\n`)),
    };
    // A file in MobCal-MPI's dialect brings its own conditions and potential.
    const own = geometries[0]?.mobcalMpi;
    const settings = {
      gas: flags.gas ?? own?.gas ?? (typeof table === 'object' ? table.gas : defaults.gas),
      temperature: flags.temperature ?? own?.temperature ?? defaults.temperature,
      method: flags.projection ? ('projection' as const) : ('trajectory' as const),
    };
    const sampling = {
      precision: flags.precision,
      trajectories: flags.trajectories ?? 0,
      seed: flags.seed ?? own?.seed ?? defaults.seed,
    };
    const parameters = typeof table === 'object' ? table.name : (table ?? (own ? 'MobCal-MPI 2' : defaults.parameters));

    const ions = [];
    for (const geometry of geometries) {
      const ion = await withCharges(geometry, flags, options).catch(blame(name, InputError));
      const potential = table ?? geometry.mobcalMpi?.atoms ?? defaults.parameters;
      ions.push({ ...ion, potential, notes: [...geometryNotes(geometry), ...ion.notes] });
    }
    const requests = ions.map(({ molecule, potential }) => ({
      ...settings,
      ...sampling,
      molecule,
      parameters: potential,
    }));
    const results = await crossSections(requests, options).catch(blame(name, NodeFailure));
    const rows = ions.map(({ molecule, source, notes }, index): Row => {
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
    await printRows(rows, flags.json);
  });

/** Parses a flag by the schema of the nodes' input of that name. */
function within(port: Exclude<keyof typeof conditions, 'gas'>): (text: string) => number {
  const { type, minimum = -Infinity, maximum = Infinity } = conditions[port];
  return (text) => numberFrom(`--${port}`, text, { whole: type === 'integer', minimum, maximum });
}

function totalCharge(text: string): number {
  return numberFrom('--charge', text, { whole: true, minimum: -1000, maximum: 1000 });
}

function numberFrom(flag: string, text: string, range: { whole: boolean; minimum: number; maximum: number }): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (value >= range.minimum && value <= range.maximum && (!range.whole || Number.isInteger(value))) return value;
  const kind = range.whole ? 'a whole number' : 'a number';
  throw new InputError(`${flag}: expected ${kind} from ${range.minimum} to ${range.maximum}, got "${text}"`);
}

/** Reports errors of one kind as the file's fault. */
function blame(file: string, kind: new (message: string) => Error): (error: unknown) => never {
  return (error) => {
    throw error instanceof kind ? new InputError(`${file}: ${error.message}`) : error;
  };
}

function geometryNotes({ elements }: FileGeometry): string[] {
  const bareProtein =
    !elements.includes('H') && elements.includes('C') && elements.includes('N') && elements.length > 30;
  return bareProtein ? ['the file has no hydrogens, and none are added, so the CCS is too small'] : [];
}
