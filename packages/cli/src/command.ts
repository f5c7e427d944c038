import { InputError } from '@ccsflow/core';
import { Command, type CommandUnknownOpts, type OptionValues } from '@commander-js/extra-typings';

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

/** Makes a function that adds options which several commands share. `Added` has their values. */
export function sharedOptions<Added>(add: (command: CommandUnknownOpts) => unknown) {
  return <Args extends unknown[], Flags extends OptionValues>(
    command: Command<Args, Flags>,
  ): Command<Args, Flags & Added> => {
    add(command);
    return command as Command<Args, Flags & Added>;
  };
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

/** A wrapper script sets these and lets its caller override them, so the last value counts. */
const overridable = ['--workflow', '--cache', '--cores', '--memory', '--executor'];

/** Keeps the first of two different values, for an option that takes one, from being dropped in silence. */
export function guardRepeats(command: CommandUnknownOpts): void {
  const inputs = new Map<string, string>();
  command.on('option:input', (assignment: string) => {
    const [name = ''] = assignment.split('=');
    const earlier = inputs.get(name) ?? assignment;
    if (earlier !== assignment)
      process.stderr.write(
        `--input ${name} takes one value, and got "${earlier}" and "${assignment}". Using the second.\n`,
      );
    inputs.set(name, assignment);
  });
  for (const option of command.options) {
    if (!option.required || option.variadic || (option.parseArg as unknown) === repeated) continue;
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      if (earlier !== undefined && value !== earlier) {
        const fault = `${option.long} takes one value, and got "${earlier}" and "${value}".`;
        if (!overridable.includes(option.long!)) throw new InputError(`${fault} Give one in each run.`);
        process.stderr.write(`${fault} Using "${value}".\n`);
      }
      earlier = value;
    });
  }
}
