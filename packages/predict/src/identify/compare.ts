import { withRowGases, type ReadOptions } from '@ccsflow/compounds';
import { readIons } from '@ccsflow/compounds/files';
import type { Runner } from '@ccsflow/host/runner';
import {
  compare,
  comparisonColumns,
  soleGasOf,
  type CompareOptions as Settings,
  type Comparisons,
} from '@ccsflow/identify';
import { plainTableExtensions } from '@ccsflow/tables';
import { writeTable } from '@ccsflow/tables/files';
import { outputCheck } from '../output-check.ts';
import { openProtocol, type ProtocolOptions } from '../prediction/protocol.ts';
import { enginePredictor } from './predictor.ts';

export type CompareOptions = ProtocolOptions &
  ReadOptions &
  Settings & {
    /** For rows that have none. */
    adduct?: string[];
    out?: string;
    cores?: number;
  };

/** The document `comparison` of a run's record. Its positions are those in the document `predictions`. */
export type ComparisonDocument = Omit<Comparisons, 'predictions'> & { version: 1 };

export interface Compared extends ComparisonDocument {
  run: string;
  /** Whether any input could not be read or predicted. */
  hasFailures: boolean;
}

/** Reads, compares on the engine, and writes. Gives nothing for a dry run. */
export async function compareInputs(
  inputs: string[],
  options: CompareOptions,
  runner: Runner,
): Promise<Compared | undefined> {
  const { out } = options;
  if (out !== undefined) await (await outputCheck([...inputs, options.parameters ?? ''], plainTableExtensions))(out);
  const asked = await openProtocol(options);
  const input = withRowGases(await readIons(inputs, options), 'gas' in asked.inputs ? asked.gas : undefined);
  const gas = soleGasOf({ ...input, rows: input.rows.filter(({ ion }) => ion) }) ?? asked.gas;
  const protocol = gas === (asked.gas || gas) ? asked : await openProtocol({ ...options, gas, warn: undefined });
  const predictor = enginePredictor(protocol, runner, options);
  const compared = await compare(input, options, predictor);
  if (!compared) return undefined;
  const { predictions, ...comparisons } = compared;
  const { run, attach, otherFailures } = predictor.finished!;
  const document: ComparisonDocument = { version: 1, ...comparisons };
  attach('comparison', document);
  if (out !== undefined) await writeTable(out, { columns: comparisonColumns, rows: compared.rows });
  options.warn?.(otherFailures);
  return { ...document, run, hasFailures: otherFailures.length > 0 || predictions.some(({ error }) => error) };
}
