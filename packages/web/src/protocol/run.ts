// What the server tells of the runs in its cache.
import type { Report } from '@ccsflow/report/model.ts';

export interface RunOutline {
  id: string;
  state: 'running' | 'done' | 'failed' | 'interrupted' | 'killed';
  workflow: string;
  /** ISO times. */
  started: string;
  ended?: string | undefined;
  command?: string | undefined;
  /** Why the whole run stopped, if it did. */
  error?: string | undefined;
  /** The id of a later run of the same command. */
  resumedAs?: string | undefined;
  canStop: boolean;
  canResume: boolean;
}

export interface RunView extends RunOutline {
  report: Report;
}

export interface TaskLog {
  /** Such as `relax[ion=0]`. */
  task: string;
  error: string;
  log: string;
}
