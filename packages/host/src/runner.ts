import type { FinishedRun, RunStream, Workflow } from '@ccsflow/core/engine';

/** How the application runs a workflow: the command line adds progress and Ctrl-C, and a script its own engine. */
export interface Runner {
  /** Whether `run` only says what it would do, and gives nothing. */
  dryRun: boolean;
  run(
    workflow: Workflow,
    inputs: Record<string, unknown>,
    options?: {
      stream?: RunStream;
      /** For a dry run of a sample: how many items each along the stream's axis stands for. */
      weight?: number;
    },
  ): Promise<FinishedRun | undefined>;
}
