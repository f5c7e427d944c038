import { wholeNumber, type StandardsOptions } from '@ccsflow/predict/measured/standards';
import type { Command, OptionValues } from '@commander-js/extra-typings';
import { repeated } from '../command.ts';

/** Adds the options of `readStandards`. */
export function withStandardsOptions<Args extends unknown[], Options extends OptionValues>(
  command: Command<Args, Options>,
): Command<Args, Options & StandardsOptions> {
  command
    .option('--ccs-column <header>', 'the column with measured values, in Å²')
    .option('--sample <[set=]n>', 'use n random rows, or n of those with that value in the column "set"', repeated)
    .option('--seed <n>', 'of that draw (default: 1)', (text) => wholeNumber('--seed', text));
  return command as Command<Args, Options & StandardsOptions>;
}
