import type { Config } from '../config/schema.ts';

export interface LocateOptions {
  /** Loaded when absent. */
  config?: Config;
  /** That of the workflow which needs the program, beside which a lock file may lie. */
  workflowFile?: string;
  announce?(message: string): void;
  signal?: AbortSignal;
  /** False to fetch and build nothing. */
  fetch?: boolean;
  /** Asks for the version even if it is remembered. */
  refresh?: boolean;
}
