import { GAS_FORMULAS } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import { conditions, defaults, Field } from '@ccsflow/plugin-mobcal';
import { chargeSources } from '@ccsflow/predict/ccs/charges';
import { crossSectionsOfFile } from '@ccsflow/predict/ccs/file';
import { Option } from '@commander-js/extra-typings';
import { defineCommand, positiveNumber } from '../command.ts';
import { gasName } from '../flags/protocol.ts';
import { printCrossSections } from '../output/cross-sections.ts';
import { announcer } from '../output/tell.ts';

export const command = defineCommand('ccs', [
  'ccs ion.mfj',
  'ccs ion.xyz --charge -1 --gas He',
  'ccs crest_conformers.xyz --charge 1 --average',
  'ccs ion.mfj --field 0,50,100,150',
  'ccs protein.pqr --charge 7 --precision 0.5 --json',
])
  .description('The cross section of each geometry in a file, exactly as it is written. Nothing is cached.')
  .argument(
    '<file>',
    'an .mfj, XYZ, PDB, mmCIF, PQR, SDF or MOL2 file, or an input of Gaussian or ORCA; - for standard input',
  )
  .option('--gas <gas>', `${GAS_FORMULAS.join(' or ')} (default: ${defaults.gas})`, gasName)
  .option('--temperature <kelvin>', `of the gas (default: ${defaults.temperature})`, within('temperature'))
  .option('--precision <percent>', 'the standard error to reach', within('precision'), defaults.precision)
  .option('--trajectories <n>', 'run this many, whatever the precision', within('trajectories'))
  .option(
    '--parameters <name|file>',
    'classic (the default), campuzano (the default with chlorine), fitted, or a table',
  )
  .option('--charge <z>', "the total charge (default: the file's, or else +1)", totalCharge)
  .addOption(
    new Option(
      '--charges <source>',
      "partial charges (default: the file's, or else xtb's; equal beyond 300 atoms)",
    ).choices(chargeSources),
  )
  .option('--average', "one row: the Boltzmann average over the file's geometries, by their energies")
  .option('--field <td,...>', 'a row for each reduced field, in townsend, as in FAIMS, DMS or a hot TIMS', fields)
  .addOption(
    new Option('--projection', 'use the projection approximation, a quick and rough estimate').conflicts('field'),
  )
  .option('--seed <n>', `one seed gives one result (default: ${defaults.seed})`, within('seed'))
  .option('--threads <n>', 'how many to use (default: all cores)', positiveNumber('--threads', { integer: true }))
  .action(async (file, flags) => {
    await printCrossSections(await crossSectionsOfFile(file, { ...flags, announce: announcer(flags) }), flags.json);
  });

/** Parses a flag by the schema of the nodes' input of that name. */
function within(port: Exclude<keyof typeof conditions, 'gas'>): (text: string) => number {
  const { type, minimum = -Infinity, maximum = Infinity } = conditions[port];
  return (text) => numberFrom(`--${port}`, text, { whole: type === 'integer', minimum, maximum });
}

function fields(text: string, earlier: number[] = []): number[] {
  const range = { whole: false, minimum: Field.minimum!, maximum: Field.maximum! };
  return [...earlier, ...text.split(',').map((field) => numberFrom('--field', field, range))];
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
