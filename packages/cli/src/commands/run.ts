import { openWorkflow, readInputs } from '@ccsflow/predict/engine/workflow';
import { defineCommand, exitStatus, printJson, repeated } from '../command.ts';
import { describeLosses } from '../engine/failures.ts';
import { withEngineOptions } from '../engine/options.ts';
import { runWorkflow } from '../engine/run.ts';

export const command = withEngineOptions(
  defineCommand('run', [`run mine.yaml --input gas=He --input 'sizes=[1, 2, 3]'`, 'run mine.yaml --dry-run'])
    .description('Checks and runs a workflow, and prints its outputs. Tasks that have run before come from the cache.')
    .argument('<file>', 'a workflow file, or the name of a shipped workflow')
    .option('--input <name=value>', 'an input of the workflow; a list is JSON, or @FILE for a JSON file', repeated),
).action(async (file, flags) => {
  const workflow = await openWorkflow(file);
  const result = await runWorkflow(workflow, readInputs(workflow, flags.input), flags);
  if (!result) return;
  printJson(flags.json ? result : result.outputs);
  process.stderr.write(describeLosses(result));
  if (result.failures.length > 0) process.exitCode = exitStatus.someFailed;
  // A plugin that ignored its time limit must not keep the process alive.
  process.stdout.write('', () => setTimeout(() => process.exit(), 1000).unref());
});
