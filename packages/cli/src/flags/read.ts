import type { ReadOptions } from '@ccsflow/compounds';
import { InputError } from '@ccsflow/core';
import { repeated, sharedOptions } from '../command.ts';

/** Adds the options of `readCompounds`. */
export const withReadOptions = sharedOptions<ReadOptions>((command) =>
  command
    .optionsGroup('Reading the input:')
    .option('--structure-column <header>', 'the column with SMILES or InChI')
    .option('--name-column <header>', 'the column with names')
    .option('--adduct-column <header>', 'the column with adducts; "" to use --adduct for all rows')
    .option('--modifications-column <header>', "the column with peptides' modifications")
    .option(
      '--fixed <name@places>',
      'a modification of every peptide, such as Carbamidomethyl@C; repeat for several',
      repeated,
    )
    .option('--gas-column <header>', `the column with each row's gas; "" for none`)
    .option('--mz-column <header>', 'the m/z that each structure is checked against; "" for none')
    .option('--mass-column <header>', 'the same for a mass')
    .option('--formula-column <header>', 'the same for a formula')
    .option('--inchikey-column <header>', 'the same for an InChIKey')
    .option('--derivative-column <header>', 'the same for a derivatisation')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'of text files that are not Unicode (default: guessed)')
    .option('--charge <n>', 'the total charge, for XYZ and PDB files that state none', wholeCharge)
    .optionsGroup('Options:'),
);

function wholeCharge(text: string): number {
  if (/^[+-]?\d{1,3}$/.test(text)) return Number(text);
  throw new InputError(`--charge: expected a whole number such as 1 or -2, got "${text}"`);
}
