import { CHANGE_NAMES } from '@ccsflow/chem';
import { InputError } from '@ccsflow/base';
import { locationColumns } from '@ccsflow/identify';
import { locateChange } from '@ccsflow/predict/identify/locate';
import { plainTableExtensions } from '@ccsflow/tables';
import { defineCommand, exitStatus, positiveNumber } from '../command.ts';
import { commandOnRun, withEngineOptions } from '../engine/options.ts';
import { runnerFor } from '../engine/run.ts';
import { withProtocolOptions } from '../flags/protocol.ts';
import { printTable } from '../output/print.ts';
import { announcer, tell, warn } from '../output/tell.ts';

const brief = ['rank', 'site', 'smiles', 'ccs', 'difference_percent', 'probability', 'message'];

const base = defineCommand('locate', [
  'locate "CC(C)Cc1ccc(cc1)C(C)C(=O)O" --change hydroxylation --ccs 157.1 --adduct M-H',
  'locate parent.mol --change +C6H8O6 --ccs 204.6 --parent-ccs 165.2 --adduct M+H --out positions.xlsx',
])
  .description("Ranks the positions at which a parent may have been modified, by the metabolite's measured CCS.")
  .argument('<parent>', 'a SMILES, an InChI, or a file with one structure')
  .requiredOption('--change <name|formula>', `a formula such as +O or -CH2, or one of: ${CHANGE_NAMES.join(', ')}`)
  .requiredOption('--ccs <Å²>', "the metabolite's measured CCS", positiveNumber('--ccs'))
  .option(
    '--parent-ccs <Å²>',
    "the parent's, on the same instrument and as the same adduct",
    positiveNumber('--parent-ccs'),
  )
  .option('-o, --out <file>', `write to a file: ${plainTableExtensions.join(', ')}`);

export const command = withEngineOptions(withProtocolOptions(base)).action(async (parent, flags) => {
  const { out, json, adduct: [adduct, another] = [] } = flags;
  if (adduct === undefined || another !== undefined)
    throw new InputError('Give the one --adduct that was measured, such as M+H');
  const located = await locateChange(parent, { ...flags, adduct, announce: announcer(flags), warn }, runnerFor(flags));
  if (!located) return;
  const { rows, conclusion, run } = located;
  if (json || out === undefined) await printTable({ columns: locationColumns, rows }, { json, brief });
  const wrote = out === undefined ? '' : ` Wrote ${out}.`;
  if (located.parent !== parent) tell([`The sites count the heavy atoms of ${located.parent}`], flags);
  tell([conclusion + wrote, `The parent, drawn with these positions: ${commandOnRun('report', run, flags)}`], flags);
  if (rows.some(({ status }) => status === 'failed')) process.exitCode = exitStatus.someFailed;
});
