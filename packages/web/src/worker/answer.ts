import type { Report } from '@ccsflow/report/model.ts';
import type { Sheet } from '@ccsflow/tables';

export interface Answer {
  /** What is shown. */
  report: Report;
  /** What is saved: the command line's table. */
  sheet: Sheet;
}
