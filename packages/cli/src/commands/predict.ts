import { counted, grouped } from '@ccsflow/base';
import {
  importerAdvice,
  importers,
  partKinds,
  predictionExtensions,
  type Importer,
  type PartKind,
} from '@ccsflow/compounds';
import { predictTable, type Predicted } from '@ccsflow/predict/prediction/predict';
import { extensionOf } from '@ccsflow/tables';
import { Option } from '@commander-js/extra-typings';
import { defineCommand, exitStatus } from '../command.ts';
import { keepMemoryLow } from '../engine/memory.ts';
import { commandOnRun, withEngineOptions } from '../engine/options.ts';
import { runnerFor } from '../engine/run.ts';
import { withProtocolOptions } from '../flags/protocol.ts';
import { withReadOptions } from '../flags/read.ts';
import { printTable, rowPrinter } from '../output/print.ts';
import { announcer, tell, warn } from '../output/tell.ts';

const base = defineCommand('predict', [
  'predict "Cn1cnc2c1c(=O)n(C)c(=O)n2C" --adduct "[M+H]+"',
  'predict compounds.xlsx --adduct M+H --adduct M-H --out library.xlsx',
  'predict "Nc1ccc(cc1)C(=O)O" --adduct M+H --per peak',
  'predict compounds.csv --measured standards.csv --out library.txt --for msdial',
])
  .description('Predicts the collision cross section, in Å², of each molecule with each adduct.')
  .argument('[inputs...]', 'SMILES, InChI, structure files, tables, folders, or - for standard input')
  .option('-o, --out <file>', `write to a file: ${predictionExtensions.join(', ')}`)
  .addOption(new Option('--for <program>', 'write --out as a library that this program loads').choices(importers))
  .addOption(new Option('--per <part>', 'a row for each, with its structure').choices(partKinds))
  .option('--measured <table>', 'put its measured CCS or 1/K0 beside the predictions of the same ions')
  .option('--every-row', 'with --dry-run: look up every row of a long table, and not a sample');

export const command = withEngineOptions(withReadOptions(withProtocolOptions(base))).action(async (inputs, flags) => {
  const { out, per, json } = flags;
  keepMemoryLow(inputs);
  const streams = out === undefined && !json && !process.stdout.isTTY;
  const options = { ...flags, announce: announcer(flags), warn, onRows: streams ? rowPrinter() : undefined };
  const predicted = await predictTable(inputs, options, runnerFor(flags));
  if (!predicted) return;

  const { sheet, failed, rowFailures, otherFailures } = predicted;
  const onScreen = out === undefined && !json && !streams;
  if (json) await printTable(sheet, { json });
  if (onScreen) await printBriefly(sheet, per);
  warn([...(onScreen ? [] : rowFailures), ...otherFailures]);
  tell(summary(predicted, flags), flags);
  if (failed > 0 || otherFailures.length > 0) process.exitCode = exitStatus.someFailed;
});

function printBriefly({ columns, rows: lines, own }: Predicted['sheet'], per: PartKind | undefined): Promise<void> {
  const rows = [...lines];
  const label = rows.every(({ name }) => name) ? ['name'] : ['name', 'smiles'];
  const measured = own.measured ? [own.measured] : [];
  if (per === 'peak') {
    // The reason is a sentence, and so stands beneath its row.
    const withReasons = rows.map((row) => ({ ...row, message: [row.reason, row.message].filter(Boolean).join('; ') }));
    const brief = [...label, 'adduct', 'mz', 'ccs', 'low', 'high', ...measured, 'site', 'ion_smiles', 'message'];
    return printTable({ columns, rows: withReasons }, { brief });
  }
  const values = ['ccs', 'spread', 'low', 'high', 'conformers', own.other_peaks!, ...measured];
  const brief = [...label, 'adduct', 'mz', ...values, ...(per ? ['peak', 'site', 'weight'] : []), 'message'];
  return printTable({ columns, rows }, { brief });
}

function summary({ rows, failed, runs }: Predicted, flags: { out?: string; cache?: string; for?: Importer }): string[] {
  const { out, cache } = flags;
  const count = `Predicted ${failed > 0 ? `${grouped(rows - failed)} of ` : ''}${counted(rows, 'row')}`;
  const lines = [`${count}${failed > 0 ? `; ${failed} failed` : ''}.${out === undefined ? '' : ` Wrote ${out}.`}`];
  if (failed > 0 && (flags.for || /\.msp$/i.test(out ?? '')))
    lines.push('Such a library has no entries for failed rows.');
  const advice = flags.for && importerAdvice(flags.for, extensionOf(out!));
  return [
    ...lines,
    ...(advice ? [advice] : []),
    ...runs.map((run) => `Report: ${commandOnRun('report', run, { cache })}`),
  ];
}
