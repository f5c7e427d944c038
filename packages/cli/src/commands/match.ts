import { readFeatures, readLibrary } from '@ccsflow/predict/match/peaks';
import { matchRows } from '@ccsflow/predict/match/rows';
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
  .description("Lists the library's candidates for each measured m/z, ranked by how well the CCS fits.")
  .argument('<features>', 'a table of measured m/z and CCS')
  .argument('<library>', 'a table with m/z and CCS, such as predict writes')
  .option('--ppm <ppm>', 'the m/z tolerance', positiveNumber('--ppm'), 10)
  .addOption(new Option('--polarity <sign>', 'of features that do not state one').choices(['positive', 'negative']))
  .option('--gas <gas>', 'which values to use, if the library has several gases')
  .option('-o, --out <file>', `write to a file: ${extensions.join(', ')}`)
  .option('--mz-column <header>', "the features' m/z column")
  .option('--ccs-column <header>', "the features' CCS column")
  .option('--name-column <header>', 'the column that names the features')
  .option('--sheet <name>', 'the sheet with the features, in a workbook')
  .option('--library-sheet <name>', 'the sheet with the library')
  .option('--encoding <name>', 'of text files that are not Unicode (default: guessed)')
  .action(async (featuresPath, libraryPath, options) => {
    if (options.out !== undefined) await checkWritable(options.out, [featuresPath, libraryPath], extensions);
    const features = await readFeatures(featuresPath, options);
    const library = await readLibrary(libraryPath, options);
    tell([...features.notes, ...firstFew(library.notes)]);

    const sheet = matchRows(features, library, options);
    if (options.out !== undefined) await writeTable(options.out, sheet);
    if (options.json || options.out === undefined) {
      const label = library.rows.some(({ name }) => name) ? 'name' : 'smiles';
      const columns = brief.map((column) => (column === 'name' ? label : column));
      await printTable(sheet, { json: options.json, brief: [...columns, 'message'] });
    }

    const failed = sheet.rows.filter(({ status }) => status === 'failed');
    const matched = sheet.rows.filter(({ rank }) => rank === 1).length;
    tell(firstFew(failed.map(({ message }) => String(message))));
    const summary = `Candidates within ${options.ppm} ppm for ${matched} of ${counted(features.rows.length, 'feature')}.`;
    tell([options.out === undefined ? summary : `${summary} Wrote ${options.out}.`], options);
    if (failed.length > 0) process.exitCode = exitStatus.someFailed;
  });
