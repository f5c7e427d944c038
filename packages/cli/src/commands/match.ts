import { basename } from 'node:path';
import { InputError } from '@ccsflow/core';
import { DEFAULT_PPM, matchStructures, matchTables, type Matches } from '@ccsflow/predict/identify/match';
import { counted } from '@ccsflow/base';
import { plainTableExtensions } from '@ccsflow/tables';
import { checkWritable, writeAtomically } from '@ccsflow/tables/files';
import { Option } from '@commander-js/extra-typings';
import { defineCommand, exitStatus, positiveNumber, repeated } from '../command.ts';
import { withEngineOptions } from '../engine/options.ts';
import { printTable } from '../output/print.ts';
import { announcer, tell, warn } from '../output/tell.ts';

const base = defineCommand('match', [
  'match features.csv library.csv',
  'match peaks.xlsx library.msp --ppm 5 --polarity negative --out matches.xlsx',
  'match features.csv structures.csv --refine --adduct M+H --adduct M+Na',
])
  .description(
    "Lists the library's candidates for each measured m/z, ranked by how well the CCS fits, with the probability of each.",
  )
  .argument('<features>', 'a table of measured m/z, and CCS or 1/K0')
  .argument('<library>', 'a table with m/z and CCS, such as predict writes; with --refine, structures')
  .option('--ppm <ppm>', 'the m/z tolerance', positiveNumber('--ppm'), DEFAULT_PPM)
  .option(
    '--ccs-tolerance <percent>',
    'leave out candidates whose CCS is further off',
    positiveNumber('--ccs-tolerance'),
  )
  .addOption(new Option('--polarity <sign>', 'of features that do not state one').choices(['positive', 'negative']))
  .option('--gas <gas>', 'which values to use, if the library has several gases')
  .option('-o, --out <file>', `write to a file: ${plainTableExtensions.join(', ')}, or .html for a page with plots`)
  .optionsGroup('Reading the tables:')
  .option('--mz-column <header>', "the features' m/z column")
  .option('--ccs-column <header>', "the features' CCS or 1/K0 column")
  .option('--name-column <header>', 'the column that names the features')
  .option('--adduct-column <header>', `the features' adduct column; "" to ignore it`)
  .option('--group-column <header>', 'the column that is the same for the adducts of one compound')
  .option('--sheet <name>', 'the sheet with the features, in a workbook')
  .option('--library-sheet <name>', 'the sheet with the library')
  .option('--encoding <name>', 'of text files that are not Unicode (default: guessed)')
  .optionsGroup('Predicting the candidates:')
  .option('--refine', 'screen a list of structures with instant, and run fast on the best candidates')
  .option(
    '--refine-minutes <n>',
    'about how much CPU time to spend (default: 1.5 s a feature)',
    positiveNumber('--refine-minutes'),
  )
  .option('-a, --adduct <adduct>', 'repeat for several; for structures that have none', repeated)
  .option('--measured <table>', 'measured values, which take the place of predictions')
  .option('-w, --workflow <name|file>', 'what refines (default: fast)')
  .option('--parameters <name|file>', 'of that workflow');

export const command = withEngineOptions(base).action(async (features, library, flags) => {
  const page = flags.out?.match(/^.*\.html?$/i)?.[0];
  if (page) await checkWritable(page, [features, library]);
  const options = { ...flags, out: page ? undefined : flags.out };
  let matches: Matches | undefined;
  if (flags.refine) {
    // Loaded late, since a plain match needs no engine.
    const { runnerFor } = await import('../engine/runner.ts');
    matches = await matchStructures(features, library, { ...options, announce: announcer(flags) }, runnerFor(flags));
  } else {
    const { refineMinutes, adduct, workflow, parameters, measured, dryRun } = flags;
    const given = Object.entries({
      'refine-minutes': refineMinutes,
      adduct,
      workflow,
      parameters,
      measured,
      'dry-run': dryRun,
    });
    const [idle] = given.find(([, value]) => value !== undefined) ?? [];
    if (idle) throw new InputError(`--${idle} needs --refine`);
    matches = await matchTables(features, library, options);
  }
  if (!matches) return;
  if (page) {
    const { renderMatches } = await import('@ccsflow/report');
    await writeAtomically(page, renderMatches(`Candidates: ${basename(features)}`, matches));
  }
  await printMatches(matches, flags);
});

async function printMatches(matches: Matches, flags: { out?: string; json?: true; quiet?: true }): Promise<void> {
  const { out, json } = flags;
  const { rows, ppm } = matches;
  warn(matches.notes);
  if (json || out === undefined) {
    const label = rows.some(({ name }) => name) ? 'name' : 'smiles';
    const fit = ['ccs', 'ppm', 'ccs_error_percent', 'probability', 'message'];
    await printTable(matches, {
      json,
      brief: ['feature', 'feature_mz', 'feature_ccs', 'rank', label, 'adduct', ...fit],
    });
  }
  warn(rows.filter(({ status }) => status === 'failed').map(({ message }) => String(message)));
  const matched = rows.filter(({ rank }) => rank === 1).length;
  const summary = `Candidates within ${ppm} ppm for ${matched} of ${counted(matches.features, 'feature')}.`;
  tell([out === undefined ? summary : `${summary} Wrote ${out}.`], flags);
  if (matches.hasFailures) process.exitCode = exitStatus.someFailed;
}
