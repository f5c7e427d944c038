import { InputError } from '@ccsflow/base';

/** The command line checks its flags, but a program's call has only this. */
export function checkPositive(options: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !(value > 0)) throw new InputError(`${name}: expected a number above 0, got ${value}`);
  }
}
