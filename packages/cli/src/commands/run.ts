import { inputFilesOf } from '@ccsflow/core/engine';
import { AxisValues } from '@ccsflow/host/outputs/axis-values';
import { readGivenInputs } from '@ccsflow/host/inputs/given-inputs';
import { checkTableFile, hasValues, makesOneTable, outputTable } from '@ccsflow/host/outputs/output-table';
import { openWorkflow } from '@ccsflow/host/workflow';
import { counted, NodeFailure } from '@ccsflow/base';
import { plainTableExtensions, recordsOf } from '@ccsflow/tables';
import { checkWritable, writeTable } from '@ccsflow/tables/files';
import { defineCommand, exitStatus, printJson, repeated } from '../command.ts';
import { describeLosses } from '../engine/failures.ts';
import { withEngineOptions } from '../engine/options.ts';
import { runWorkflow } from '../engine/run.ts';
import { tell, warn } from '../output/tell.ts';

export const command = withEngineOptions(
  defineCommand('run', [
    `run mine.yaml --input gas=He --input 'sizes=[1, 2, 3]'`,
    'run mine.yaml --input molecules=@compounds.csv --out results.csv',
    'run mine.yaml --inputs study.yaml --dry-run',
  ])
    .description('Checks and runs a workflow, and prints its outputs. Tasks that have run before come from the cache.')
    .argument('<file>', 'a workflow file, or the name of a shipped workflow')
    .option('--input <name=value>', 'an input of the workflow; a list is JSON, or @FILE for a table or JSON', repeated)
    .option('--inputs <file>', 'all inputs, from YAML or JSON; --input overrides it')
    .option('-o, --out <file>', `write the outputs as one table: ${plainTableExtensions.join(', ')}`)
    .option('--with-rows', 'with --json: add that table as "rows", if the outputs make one')
    .option('--out-dir <dir>', 'where "publish" writes (default: results)'),
).action(async (file, flags) => {
  const workflow = await openWorkflow(file);
  const notes: string[] = [];
  const given = { assignments: flags.input, file: flags.inputs };
  const { inputs, files } = await readGivenInputs(workflow, given, (note) => notes.push(note));
  warn(notes);
  if (flags.out !== undefined) {
    await checkWritable(flags.out, [], plainTableExtensions);
    checkTableFile(workflow, flags.out, await inputFilesOf(workflow, inputs, files), flags.outDir);
  }

  const axisValues = new AxisValues(workflow);
  const result = await runWorkflow(workflow, inputs, flags, {
    onAxis: axisValues.onAxis,
    outDir: flags.outDir,
    protectedFiles: files,
  });
  if (!result) return;
  result.attach('axes', axisValues.labels());
  result.attach('notes', { version: 1, notes });
  const rows = flags.withRows && makesOneTable(workflow) ? outputTable(workflow, result, axisValues).sheet : undefined;
  if (flags.json) printJson({ ...result, rows: rows && recordsOf(rows) });
  else if (flags.out === undefined) printJson(result.outputs);
  if (flags.out !== undefined) {
    const { sheet, notes } = outputTable(workflow, result, axisValues);
    try {
      await writeTable(flags.out, sheet, hasValues(workflow, result));
      warn(notes);
      tell([`Wrote ${counted(sheet.rows.length, 'row')} to ${flags.out}`], flags);
    } catch (error) {
      // The failures that left the table empty are still to be told.
      if (!(error instanceof NodeFailure)) throw error;
      warn([error.message]);
      process.exitCode = exitStatus.someFailed;
    }
  }
  process.stderr.write(describeLosses(result));
  if (result.failures.length > 0) process.exitCode = exitStatus.someFailed;
  // A plugin that ignored its time limit must not keep the process alive.
  process.stdout.write('', () => setTimeout(() => process.exit(), 1000).unref());
});
