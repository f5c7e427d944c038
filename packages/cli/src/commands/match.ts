import { basename } from 'node:path';
import { InputError } from '@ccsflow/core';
import { DEFAULT_PPM, type Matches } from '@ccsflow/identify';
import { matchTables } from '@ccsflow/predict/identify/match';
import { counted, grouped } from '@ccsflow/base';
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
  'match features.csv structure_identifications.tsv --refine --out rescored.tsv',
])
  .description("Lists the library's candidates for each measured m/z, the most probable first.")
  .argument('<features>', 'a table of measured m/z, and CCS or 1/K0')
  .argument('<library>', 'a table with m/z and CCS, such as predict writes; with --refine, structures')
  .option('--ppm <ppm>', 'the m/z tolerance', positiveNumber('--ppm'), DEFAULT_PPM)
  .option(
    '--ccs-tolerance <percent>',
    'leave out candidates whose CCS is further off',
    positiveNumber('--ccs-tolerance'),
  )
  .option(
    '--rt-tolerance <minutes>',
    'leave out candidates whose retention time is further off',
    positiveNumber('--rt-tolerance'),
  )
  .option(
    '--ccs-offset <percent>',
    'how far the features lie above the library; 0 for none (default: estimated)',
    signedNumber,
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
  .option('--rt-column <header>', `the features' retention times; "" to ignore them`)
  .option('--feature-column <header>', "the library's column that names each candidate's feature")
  .option('--score-column <header>', "the library's column with each candidate's score, which is its prior")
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
  const { refineMinutes, adduct, workflow, parameters, measured, dryRun } = flags;
  const refining = { 'refine-minutes': refineMinutes, adduct, workflow, parameters, measured, 'dry-run': dryRun };
  const [idle] = Object.entries(refining).find(([, value]) => value !== undefined) ?? [];
  if (idle && !flags.refine) throw new InputError(`--${idle} needs --refine`);
  // Loaded late, since a plain match needs no engine.
  const runner = flags.refine && (await import('../engine/run.ts')).runnerFor(flags);
  const options = { ...flags, out: page ? undefined : flags.out, announce: announcer(flags), warn };
  const matches = await matchTables(features, library, options, runner);
  if (!matches) return;
  if (page) {
    const { matchesOf, renderPage } = await import('@ccsflow/report');
    await writeAtomically(page, renderPage(matchesOf(`Candidates: ${basename(features)}`, matches)));
  }
  await printMatches(matches, flags);
});

async function printMatches(matches: Matches, flags: { out?: string; json?: true; quiet?: true }): Promise<void> {
  const { out, json } = flags;
  const { rows, own, ppm, features, failures } = matches;
  warn(matches.notes);
  if (json || out === undefined) {
    const label = rows.some((row) => row[own.name!]) ? 'name' : 'smiles';
    const fit = ['ccs', 'ppm', 'ccs_error_percent', 'probability', 'message'];
    const brief = ['feature', 'feature_mz', 'feature_ccs', 'rank', label, 'adduct', ...fit];
    await printTable(matches, { json, brief: brief.map((name) => own[name] ?? name) });
  }
  warn(failures);
  const matched = features.filter(({ candidates }) => candidates.length > 0).length;
  const summary = `Candidates within ${ppm} ppm for ${grouped(matched)} of ${counted(features.length, 'feature')}.`;
  tell([out === undefined ? summary : `${summary} Wrote ${out}.`], flags);
  if (failures.length > 0) process.exitCode = exitStatus.someFailed;
}

function signedNumber(text: string): number {
  if (/^[+-]?\d*\.?\d+%?$/.test(text)) return parseFloat(text);
  throw new InputError(`--ccs-offset: expected a percentage such as 1.5 or -2, got "${text}"`);
}
