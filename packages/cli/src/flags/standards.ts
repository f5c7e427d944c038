import { wholeNumber, type StandardsOptions } from '@ccsflow/predict/measured/standards';
import { repeated, sharedOptions } from '../command.ts';

/** Adds the options of `readStandards`. */
export const withStandardsOptions = sharedOptions<StandardsOptions>((command) =>
  command
    .option('--ccs-column <header>', 'the column with measured values, in Å²')
    .option('--sample <[set=]n>', 'use n random rows, or n of those with that value in the column "set"', repeated)
    .option('--seed <n>', 'of that draw (default: 1)', (text) => wholeNumber('--seed', text)),
);
