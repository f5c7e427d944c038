import { compareInputs } from '@ccsflow/predict/identify/compare';
import { comparisonColumns, DEFAULT_RESOLVING_POWER, type ComparisonRow } from '@ccsflow/identify';
import { counted } from '@ccsflow/base';
import { plainTableExtensions } from '@ccsflow/tables';
import { defineCommand, exitStatus, positiveNumber } from '../command.ts';
import { commandOnRun, withEngineOptions } from '../engine/options.ts';
import { runnerFor } from '../engine/run.ts';
import { withProtocolOptions } from '../flags/protocol.ts';
import { withReadOptions } from '../flags/read.ts';
import { printTable } from '../output/print.ts';
import { announcer, tell, warn } from '../output/tell.ts';

const brief = [
  'first',
  'second',
  'adduct',
  'difference_percent',
  'probability_separable',
  'probability_order',
  'verdict',
  'message',
];

const base = defineCommand('compare', [
  'compare "CC(C)C[C@H](N)C(=O)O" "CC[C@H](C)[C@H](N)C(=O)O" --adduct M+H',
  'compare isomers.csv --resolving-power 200 --out pairs.xlsx',
])
  .description(
    'Says, for each pair of isomers, how much their cross sections differ and whether an instrument separates them.',
  )
  .argument('[inputs...]', 'anything that predict reads')
  .option(
    '--resolving-power <R>',
    "the CCS over a peak's width at half height",
    positiveNumber('--resolving-power'),
    DEFAULT_RESOLVING_POWER,
  )
  .option('--ppm <ppm>', 'also compare isobars: ions of one charge whose m/z lie this close', positiveNumber('--ppm'))
  .option('-o, --out <file>', `write to a file: ${plainTableExtensions.join(', ')}`);

export const command = withEngineOptions(withReadOptions(withProtocolOptions(base))).action(async (inputs, flags) => {
  const { out, json } = flags;
  const compared = await compareInputs(inputs, { ...flags, announce: announcer(flags), warn }, runnerFor(flags));
  if (!compared) return;
  const { rows, run, resolvingPower } = compared;
  if (json || out === undefined) await printTable({ columns: comparisonColumns, rows }, { json, brief });
  warn([...new Set(rows.filter(({ status }) => status === 'failed').map(({ message }) => message))]);
  const wrote = out === undefined ? '' : ` Wrote ${out}.`;
  tell([summary(rows, resolvingPower) + wrote, `Report: ${commandOnRun('report', run, flags)}`], flags);
  if (compared.hasFailures) process.exitCode = exitStatus.someFailed;
});

function summary(rows: ComparisonRow[], resolvingPower: number): string {
  if (rows.length === 0) return 'No two inputs are isomers.';
  const counts = ['separable', 'not separable', 'undecided'].map(
    (verdict) => `${rows.filter((row) => row.verdict === verdict).length} ${verdict}`,
  );
  return `${counted(rows.length, 'pair')} at a resolving power of ${resolvingPower}: ${counts.join(', ')}.`;
}
