import { findGas, GAS_FORMULAS, type Gas } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import type { ProtocolOptions } from '@ccsflow/predict/prediction/protocol';
import { positiveNumber, repeated, sharedOptions } from '../command.ts';

/** Adds the options of `openProtocol` and `readIons`. */
export const withProtocolOptions = sharedOptions<ProtocolOptions & { adduct?: string[] }>((command) =>
  command
    .option('-a, --adduct <adduct>', 'such as "[M+H]+"; repeat for several; for rows that have none', repeated)
    .option(
      '-w, --workflow <name|file>',
      'instant, fast, crest, dft or a workflow file (default: fast, or without conda instant)',
    )
    .option('--gas <gas>', `${GAS_FORMULAS.join(' or ')} (default: N2)`, gasName)
    .option('--temperature <K>', 'of the gas (default: 300)', positiveNumber('--temperature'))
    .option('--parameters <name|file>', 'fitted, classic, campuzano, or a file such as fit writes')
    .option('--effort <n>', 'how long fast searches, as a multiple of the usual', positiveNumber('--effort'))
    .option('--input <name=value>', 'set another input of the workflow; repeat for several', repeated),
);

export function gasName(text: string): Gas {
  const gas = findGas(text);
  if (gas) return gas;
  throw new InputError(`--gas: expected ${GAS_FORMULAS.join(' or ')}, got "${text}"`);
}
