import { openRun } from '@ccsflow/core';
import { costOf } from '@ccsflow/predict/measured/cost';
import { scoresOf, type Comparison } from '@ccsflow/predict/measured/scores';
import { comparisonExtensions, comparisonSheet } from '@ccsflow/predict/measured/sheet';
import { readStandards } from '@ccsflow/predict/measured/standards';
import { openProtocol } from '@ccsflow/predict/prediction/protocol';
import { predictIons } from '@ccsflow/predict/prediction/run';
import { checkWritable, writeTable } from '@ccsflow/tables';
import { defineCommand, exitStatus, printJson } from '../command.ts';
import { cacheFolder, commandOnRun, withEngineOptions } from '../engine/options.ts';
import { runnerFor } from '../engine/runner.ts';
import { withProtocolOptions } from '../flags/protocol.ts';
import { withReadOptions } from '../flags/read.ts';
import { withStandardsOptions } from '../flags/standards.ts';
import { describeScores } from '../output/scores.ts';
import { announcer, firstFew, tell } from '../output/tell.ts';

const base = defineCommand('evaluate', [
  'evaluate standards.csv',
  'evaluate library.xlsx --sample 100 --parameters campuzano --out compared.csv',
])
  .description('Predicts the ions of a table and compares the results with its measured values.')
  .argument('<table>', 'with structures, adducts and measured CCS in Å²; columns "set" and "source" are optional')
  .option('-o, --out <file>', `write each row's comparison: ${comparisonExtensions.join(', ')}`);

export const command = withEngineOptions(withReadOptions(withStandardsOptions(withProtocolOptions(base)))).action(
  async (table, options) => {
    const { out } = options;
    if (out !== undefined) await checkWritable(out, [table, options.parameters ?? ''], comparisonExtensions);
    const protocol = await openProtocol(options);
    const standards = await readStandards(table, { ...options, announce: announcer(options) });
    tell([...firstFew(standards.notes), ...firstFew(standards.unusable)]);

    const predictions = await predictIons(standards, protocol, runnerFor(options));
    if (!predictions) return;
    const comparisons = predictions.rows.map(({ outputs, error }, index): Comparison => {
      const value = (name: string) => (typeof outputs[name] === 'number' ? outputs[name] : undefined);
      const [ccs, uncorrected, low, high] = ['ccs', 'uncorrected', 'low', 'high'].map(value);
      return { standard: standards.rows[index]!, ccs, uncorrected, low, high, error };
    });
    if (out !== undefined) await writeTable(out, comparisonSheet(comparisons));

    const { run } = predictions;
    const scores = scoresOf(comparisons);
    const cost = run === undefined ? null : costOf(await openRun(await cacheFolder(options), run), protocol.axis);
    if (options.json) printJson({ run: run ?? null, ...scores, unusable: standards.unusable, cost });
    else {
      process.stdout.write(describeScores(scores));
      if (cost) {
        const each = `median ${cost.medianSeconds} s, 95th percentile ${cost.p95Seconds} s`;
        process.stdout.write(`\nTask time for each ion: ${each}; ${cost.totalSeconds} s in all.\n`);
      }
    }
    if (run) tell([`Plots: ${commandOnRun('report', run, options)}`], options);
    if (scores.failures.length + standards.unusable.length > 0) process.exitCode = exitStatus.someFailed;
  },
);
