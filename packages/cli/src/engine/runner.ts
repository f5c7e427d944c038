import type { Runner } from '@ccsflow/host/runner';
import type { EngineFlags } from './options.ts';
import { runWorkflow } from './run.ts';

/** Runs the application's workflows as the flags say. */
export function runnerFor(flags: EngineFlags): Runner {
  return {
    dryRun: flags.dryRun ?? false,
    run: (workflow, inputs, options) => runWorkflow(workflow, inputs, flags, options),
  };
}
