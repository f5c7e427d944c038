import { InputError } from '@ccsflow/core';
import { readIons, type IonRow } from '@ccsflow/predict/prediction/ions';
import { openProtocol } from '@ccsflow/predict/prediction/protocol';
import { predictionSheet } from '@ccsflow/predict/prediction/rows';
import { predictIons, type Predictions } from '@ccsflow/predict/prediction/run';
import { predictionExtensions, writePredictions } from '@ccsflow/predict/prediction/write';
import { counted } from '@ccsflow/predict/wording';
import { Option } from '@commander-js/extra-typings';
import { defineCommand, exitStatus } from '../command.ts';
import { commandOnRun, withEngineOptions } from '../engine/options.ts';
import { runnerFor } from '../engine/runner.ts';
import { withProtocolOptions } from '../flags/protocol.ts';
import { outputCheck, withReadOptions } from '../flags/read.ts';
import { printTable } from '../output/print.ts';
import { announcer, firstFew, tell } from '../output/tell.ts';

const base = defineCommand('predict', [
  'predict "Cn1cnc2c1c(=O)n(C)c(=O)n2C" --adduct "[M+H]+"',
  'predict compounds.xlsx --adduct M+H --adduct M-H --out library.xlsx',
  'predict "Nc1ccc(cc1)C(=O)O" --adduct M+H --per site --workflow crest',
])
  .description('Predicts the collision cross section, in Å², of each molecule with each adduct.')
  .argument('[inputs...]', 'SMILES, InChI, structure files, tables, folders, or - for standard input')
  .option('-o, --out <file>', `write to a file: ${predictionExtensions.join(', ')}`)
  .addOption(new Option('--per <part>', 'a row for each, with its structure').choices(['site', 'conformer'] as const));

export const command = withEngineOptions(withReadOptions(withProtocolOptions(base))).action(async (inputs, options) => {
  const { out, per, json } = options;
  const checkOutput = await outputCheck([...inputs, options.parameters ?? ''], predictionExtensions);
  if (out !== undefined) await checkOutput(out);
  const protocol = await openProtocol(options);
  if (per && !protocol.workflow.outputs.ensemble) {
    throw new InputError(`--per: the workflow "${protocol.workflow.name}" has no output "ensemble"`);
  }
  const input = await readIons(inputs, { ...options, announce: announcer(options) });
  // Said before the run, which may take hours, so that the user can stop and mend the table.
  tell([...firstFew(input.notes), ...firstFew(faults(input.rows))]);

  const predictions = await predictIons(input, protocol, runnerFor(options));
  if (!predictions) return;
  const sheet = predictionSheet(predictions, protocol, per);
  if (out !== undefined) await writePredictions(out, sheet);
  if (json || out === undefined) {
    const label = sheet.rows.every(({ name }) => name) ? ['name'] : ['name', 'smiles'];
    const values = ['ccs', 'spread', 'low', 'high', 'conformers', ...(per ? ['site', 'weight'] : [])];
    await printTable(sheet, { json, brief: [...label, 'adduct', 'mz', ...values, 'message'] });
  }

  const { rows, otherFailures } = predictions;
  const onScreen = process.stdout.isTTY && out === undefined;
  const untold = onScreen ? [] : rows.filter(({ position }) => position !== null);
  tell(firstFew([...faults(untold), ...otherFailures]));
  tell(summary(predictions, options), options);
  if (otherFailures.length > 0 || rows.some(({ error }) => error)) process.exitCode = exitStatus.someFailed;
});

function faults(rows: IonRow[]): string[] {
  return [...new Set(rows.flatMap(({ place, error }) => (error ? `${place}: ${error.split('\n')[0]}` : [])))];
}

function summary({ rows, run }: Predictions, { out, cache }: { out?: string; cache?: string }): string[] {
  const failed = rows.filter(({ error }) => error).length;
  const count = `Predicted ${failed > 0 ? `${rows.length - failed} of ` : ''}${counted(rows.length, 'row')}`;
  const lines = [`${count}${failed > 0 ? `; ${failed} failed` : ''}.${out === undefined ? '' : ` Wrote ${out}.`}`];
  if (failed > 0 && /\.msp$/i.test(out ?? '')) lines.push('An MSP library has no entries for failed rows.');
  if (run) lines.push(`Report: ${commandOnRun('report', run, { cache })}`);
  return lines;
}
