import { evaluateTable } from '@ccsflow/predict/measured/evaluate';
import { comparisonExtensions } from '@ccsflow/compounds/measured';
import { defineCommand, exitStatus, printJson } from '../command.ts';
import { commandOnRun, withEngineOptions } from '../engine/options.ts';
import { runnerFor } from '../engine/run.ts';
import { withProtocolOptions } from '../flags/protocol.ts';
import { withReadOptions } from '../flags/read.ts';
import { withStandardsOptions } from '../flags/standards.ts';
import { describeScores } from '../output/scores.ts';
import { announcer, tell, warn } from '../output/tell.ts';

const base = defineCommand('evaluate', [
  'evaluate standards.csv',
  'evaluate library.xlsx --sample 100 --parameters campuzano --out compared.csv',
])
  .description('Predicts the ions of a table and compares the results with its measured values.')
  .argument('<table>', 'with structures, adducts and measured CCS in Å²; columns "set" and "source" are optional')
  .option('-o, --out <file>', `write each row's comparison: ${comparisonExtensions.join(', ')}`)
  .option('--with-rows', 'with --json: add those comparisons as "rows"');

export const command = withEngineOptions(withReadOptions(withStandardsOptions(withProtocolOptions(base)))).action(
  async (table, options) => {
    const evaluation = await evaluateTable(
      table,
      { ...options, announce: announcer(options), warn },
      runnerFor(options),
    );
    if (!evaluation) return;
    const { run, cost, failures, unusable } = evaluation;
    if (options.json) printJson(evaluation);
    else {
      process.stdout.write(describeScores(evaluation));
      if (cost) {
        const each = `median ${cost.medianSeconds} s, 95th percentile ${cost.p95Seconds} s`;
        process.stdout.write(`\nTask time for each ion: ${each}; ${cost.totalSeconds} s in all.\n`);
      }
    }
    if (run) tell([`Plots: ${commandOnRun('report', run, options)}`], options);
    if (failures.length + unusable.length > 0) process.exitCode = exitStatus.someFailed;
  },
);
