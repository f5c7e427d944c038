import type { ReadOptions } from '@ccsflow/compounds';
import { InputError } from '@ccsflow/core';
import type { Command, OptionValues } from '@commander-js/extra-typings';

/** Adds the options of `readCompounds`. */
export function withReadOptions<Args extends unknown[], Options extends OptionValues>(
  command: Command<Args, Options>,
): Command<Args, Options & ReadOptions> {
  command
    .optionsGroup('Reading the input:')
    .option('--structure-column <header>', 'the column with SMILES or InChI')
    .option('--name-column <header>', 'the column with names')
    .option('--adduct-column <header>', 'the column with adducts; "" to use --adduct for all rows')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'of text files that are not Unicode (default: guessed)')
    .option('--charge <n>', 'the total charge, for XYZ and PDB files that state none', wholeCharge)
    .optionsGroup('Options:');
  return command as Command<Args, Options & ReadOptions>;
}

function wholeCharge(text: string): number {
  if (/^[+-]?\d{1,3}$/.test(text)) return Number(text);
  throw new InputError(`--charge: expected a whole number such as 1 or -2, got "${text}"`);
}
