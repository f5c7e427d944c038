import { InputError } from '@ccsflow/core';
import { Command, type CommandUnknownOpts } from '@commander-js/extra-typings';

export const exitStatus = { done: 0, someFailed: 1, badInput: 2, interrupted: 130 } as const;

/** Starts a command with what all of them have: `--json`, `--quiet` and examples in the help. */
export function defineCommand(
  name: string,
  examples: [string, ...string[]],
): Command<[], { json?: true; quiet?: true }> {
  return new Command(name)
    .option('--json', 'print one JSON value on standard output')
    .option('-q, --quiet', 'print no progress')
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  ccsflow ${example}`).join('\n')}`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Makes a parser for an option whose value is a number above zero. */
export function positiveNumber(flag: string, { integer = false } = {}): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (value > 0 && (integer ? Number.isSafeInteger(value) : Number.isFinite(value))) return value;
    throw new InputError(`${flag}: expected ${integer ? 'a whole number' : 'a number'} above 0, got "${text}"`);
  };
}

/** Parses an option that may be given many times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Refuses two different values for an option that takes one. The first would be dropped in silence. */
export function refuseRepeats(command: CommandUnknownOpts): void {
  for (const option of command.options) {
    if (!option.required || option.variadic || (option.parseArg as unknown) === repeated) continue;
    let first: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      first ??= value;
      if (value === first) return;
      throw new InputError(`${option.long} takes one value, and got "${first}" and "${value}". Give one in each run.`);
    });
  }
}
