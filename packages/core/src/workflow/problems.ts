import { counted, InputError } from '@ccsflow/base';
import type { Place, Problem } from '../errors/place.ts';

/** Notes a mistake. `about` says which part of the workflow has it, such as `node "ccs", input "molecule"`. */
export type Report = (place: Place, about: string, message: string) => void;

/** All the mistakes in a workflow. */
export class WorkflowError extends InputError {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(`${problems.map(({ text }) => text).join('\n\n')}\n\n${counted(problems.length, 'mistake')} found.`);
    this.problems = problems;
  }
}
