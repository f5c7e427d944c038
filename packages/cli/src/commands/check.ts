import { InputError } from '@ccsflow/core';
import { WorkflowError } from '@ccsflow/core/engine';
import { openWorkflow } from '@ccsflow/host/workflow';
import { defineCommand, exitStatus, printJson } from '../command.ts';

export const command = defineCommand('check', ['check mine.yaml'])
  .description('Reports all the mistakes in a workflow, without running it.')
  .argument('<file>', 'a workflow file, or the name of a shipped workflow')
  .action(async (file, { json }) => {
    try {
      await openWorkflow(file);
      if (json) printJson({ errors: [] });
      else process.stdout.write(`${file} has no mistakes.\n`);
    } catch (error) {
      if (!json || !(error instanceof InputError)) throw error;
      const problems =
        error instanceof WorkflowError ? error.problems : [{ file, line: 1, column: 1, message: error.message }];
      printJson({ errors: problems.map(({ file, line, column, message }) => ({ file, line, column, message })) });
      process.exitCode = exitStatus.badInput;
    }
  });
