import {
  comparisonExtensions,
  comparisonSheet,
  scoresOf,
  type Comparison,
  type Scores,
  type Standards,
} from '@ccsflow/compounds/measured';
import { openRun } from '@ccsflow/core';
import { cacheFolder } from '@ccsflow/host/cache-folder';
import type { Runner } from '@ccsflow/host/runner';
import { recordsOf, type Cell } from '@ccsflow/tables';
import { checkWritable, writeTable } from '@ccsflow/tables/files';
import type { Protocol, ProtocolOptions } from '../prediction/protocol.ts';
import { predictIons } from '../prediction/run.ts';
import { costOf, type Cost } from './cost.ts';
import { openStandards, type ReadStandardsOptions } from './standards.ts';

export type EvaluateOptions = ProtocolOptions &
  ReadStandardsOptions & { out?: string; cache?: string; withRows?: boolean };

export interface Evaluation extends Scores {
  run: string | null;
  /** Why rows were left out. */
  unusable: string[];
  cost: Cost | null;
  /** With `withRows`: each row's comparison. */
  rows?: Record<string, Cell>[];
}

/** Predicts a table's ions and compares the results with its measured values. Gives nothing for a dry run. */
export async function evaluateTable(
  table: string,
  options: EvaluateOptions,
  runner: Runner,
): Promise<Evaluation | undefined> {
  const { out } = options;
  if (out !== undefined) await checkWritable(out, [table, options.parameters ?? ''], comparisonExtensions);
  const { standards, protocol } = await openStandards(table, options);
  const compared = await compareWithPredictions(standards, protocol, runner);
  if (!compared) return undefined;
  const { run, comparisons, scores } = compared;
  if (out !== undefined) await writeTable(out, comparisonSheet(comparisons));
  const cost = run === undefined ? null : costOf(await openRun(await cacheFolder(options), run), protocol.axis);
  return {
    run: run ?? null,
    ...scores,
    unusable: standards.unusable,
    cost,
    ...(options.withRows && { rows: recordsOf(comparisonSheet(comparisons)) }),
  };
}

/** The scores are also kept with the run, for its report. */
async function compareWithPredictions(
  standards: Standards,
  protocol: Protocol,
  runner: Runner,
): Promise<{ run?: string; comparisons: Comparison[]; scores: Scores } | undefined> {
  const predictions = await predictIons(standards, protocol, runner);
  if (!predictions) return undefined;
  const comparisons = predictions.rows.map(({ outputs, error }, index): Comparison => {
    const value = (name: string) => (typeof outputs[name] === 'number' ? outputs[name] : undefined);
    const [ccs, uncorrected, low, high] = ['ccs', 'uncorrected', 'low', 'high'].map(value);
    return { ...standards.rows[index]!, ccs, uncorrected, low, high, error };
  });
  const scores = scoresOf(comparisons);
  predictions.attach('scores', { version: 1, ...scores });
  return { run: predictions.run, comparisons, scores };
}
