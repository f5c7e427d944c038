import { DEFAULT_PPM, matchTables } from '@ccsflow/predict/match/match';
import { counted } from '@ccsflow/predict/wording';
import { checkWritable, tableExtensions, writeTable } from '@ccsflow/tables';
import { Option } from '@commander-js/extra-typings';
import { defineCommand, exitStatus, positiveNumber } from '../command.ts';
import { printTable } from '../output/print.ts';
import { firstFew, tell } from '../output/tell.ts';

const brief = ['feature', 'feature_mz', 'feature_ccs', 'rank', 'name', 'adduct', 'ccs', 'ppm', 'ccs_error_percent'];
const extensions = tableExtensions.filter((extension) => extension !== '.msp');

export const command = defineCommand('match', [
  'match features.csv library.csv',
  'match peaks.xlsx library.msp --ppm 5 --polarity negative --out matches.xlsx',
])
  .description(
    "Lists the library's candidates for each measured m/z, ranked by how well the CCS fits, with the probability of each.",
  )
  .argument('<features>', 'a table of measured m/z, and CCS or 1/K0')
  .argument('<library>', 'a table with m/z and CCS, such as predict writes')
  .option('--ppm <ppm>', 'the m/z tolerance', positiveNumber('--ppm'), DEFAULT_PPM)
  .option(
    '--ccs-tolerance <percent>',
    'leave out candidates whose CCS is further off',
    positiveNumber('--ccs-tolerance'),
  )
  .addOption(new Option('--polarity <sign>', 'of features that do not state one').choices(['positive', 'negative']))
  .option('--gas <gas>', 'which values to use, if the library has several gases')
  .option('-o, --out <file>', `write to a file: ${extensions.join(', ')}`)
  .option('--mz-column <header>', "the features' m/z column")
  .option('--ccs-column <header>', "the features' CCS or 1/K0 column")
  .option('--name-column <header>', 'the column that names the features')
  .option('--adduct-column <header>', `the features' adduct column; "" to ignore it`)
  .option('--group-column <header>', 'the column that is the same for the adducts of one compound')
  .option('--sheet <name>', 'the sheet with the features, in a workbook')
  .option('--library-sheet <name>', 'the sheet with the library')
  .option('--encoding <name>', 'of text files that are not Unicode (default: guessed)')
  .action(async (featuresPath, libraryPath, options) => {
    if (options.out !== undefined) await checkWritable(options.out, [featuresPath, libraryPath], extensions);
    const sheet = await matchTables(featuresPath, libraryPath, options);
    tell(firstFew(sheet.notes));

    if (options.out !== undefined) await writeTable(options.out, sheet);
    if (options.json || options.out === undefined) {
      const label = sheet.rows.some(({ name }) => name) ? 'name' : 'smiles';
      const columns = brief.map((column) => (column === 'name' ? label : column));
      await printTable(sheet, { json: options.json, brief: [...columns, 'probability', 'message'] });
    }

    const failed = sheet.rows.filter(({ status }) => status === 'failed');
    const matched = sheet.rows.filter(({ rank }) => rank === 1).length;
    tell(firstFew(failed.map(({ message }) => String(message))));
    const summary = `Candidates within ${options.ppm} ppm for ${matched} of ${counted(sheet.features, 'feature')}.`;
    tell([options.out === undefined ? summary : `${summary} Wrote ${options.out}.`], options);
    if (failed.length > 0) process.exitCode = exitStatus.someFailed;
  });
