import { counted } from '@ccsflow/base';
import { faultsOf, type ReadOptions } from '@ccsflow/compounds';
import { readIons } from '@ccsflow/compounds/files';
import { InputError } from '@ccsflow/core';
import type { Runner } from '@ccsflow/host/runner';
import { comparisonColumns, comparisonRows, errorModelOf, isomerPairs, type ComparisonRow } from '@ccsflow/identify';
import { plainTableExtensions } from '@ccsflow/tables';
import { writeTable } from '@ccsflow/tables/files';
import { outputCheck } from '../output-check.ts';
import { announceEstimate } from '../prediction/estimate.ts';
import { openProtocol, type ProtocolOptions } from '../prediction/protocol.ts';
import { predictIons } from '../prediction/run.ts';

/** That of a common drift tube. */
export const DEFAULT_RESOLVING_POWER = 60;

export type CompareOptions = ProtocolOptions &
  ReadOptions & {
    /** For rows that have none. */
    adduct?: string[];
    /** The CCS over a peak's width at half height. */
    resolvingPower?: number;
    out?: string;
    cores?: number;
    /** Hears of the input's notes and faults before anything is computed. */
    warn?(lines: string[]): void;
  };

/** The document `comparison` of a run's record. */
export interface ComparisonDocument {
  version: 1;
  resolvingPower: number;
  rows: ComparisonRow[];
  /** For each row, those of its two ions in the document `predictions`. */
  positions: [first: number, second: number][];
}

export interface Compared extends ComparisonDocument {
  run: string;
  /** Whether any input could not be read or predicted. */
  hasFailures: boolean;
}

/** Predicts the ions that have an isomer among the inputs, and compares each pair. Gives nothing for a dry run. */
export async function compareIsomers(
  inputs: string[],
  options: CompareOptions,
  runner: Runner,
): Promise<Compared | undefined> {
  const { out, resolvingPower = DEFAULT_RESOLVING_POWER, warn } = options;
  if (!(resolvingPower > 0)) throw new InputError(`resolvingPower: expected a number above 0, got ${resolvingPower}`);
  if (out !== undefined) await (await outputCheck([...inputs, options.parameters ?? ''], plainTableExtensions))(out);
  const protocol = await openProtocol(options);
  const input = await readIons(inputs, options);
  const pairs = isomerPairs(input.rows);
  const paired = new Set(pairs.flat());
  const alone = input.rows.filter(({ ion }, at) => ion && !paired.has(at)).length;
  warn?.(input.notes);
  warn?.(faultsOf(input.rows));
  if (alone > 0)
    warn?.([
      `Left out ${counted(alone, 'ion')} with no isomer, which is another input of the same formula and adduct.`,
    ]);

  const kept = [...input.rows.keys()].filter((at) => paired.has(at) || input.rows[at]!.error);
  const rows = kept.map((at) => input.rows[at]!);
  announceEstimate({ rows }, protocol.workflow.name, options);
  const predictions = await predictIons({ ...input, rows }, protocol, runner);
  if (!predictions) return undefined;

  const positionOf = new Map(kept.map((at, position) => [at, position]));
  const positions = pairs.map(([first, second]): [number, number] => [positionOf.get(first)!, positionOf.get(second)!]);
  const compared = comparisonRows(
    positions.map(([first, second]) => [predictions.rows[first]!, predictions.rows[second]!]),
    resolvingPower,
    errorModelOf(protocol.workflow.name),
  );
  const document: ComparisonDocument = { version: 1, resolvingPower, rows: compared, positions };
  predictions.attach('comparison', document);
  if (out !== undefined) await writeTable(out, { columns: comparisonColumns, rows: compared });
  warn?.(predictions.otherFailures);
  const hasFailures = predictions.otherFailures.length > 0 || predictions.rows.some(({ error }) => error);
  return { ...document, run: predictions.run, hasFailures };
}
