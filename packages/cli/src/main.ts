import { Console } from 'node:console';
import { setFlagsFromString } from 'node:v8';
import { InputError } from '@ccsflow/core';
import { CommanderError } from '@commander-js/extra-typings';
import { exitStatus, printJson } from './command.ts';
import { currentArguments } from './engine/invocation.ts';
import { guardStandardOutput } from './output/standard-output.ts';
import { createProgram } from './program.ts';

const args = currentArguments();

// Standard output is kept for results, whatever a plugin logs.
globalThis.console = new Console(process.stderr);

guardStandardOutput();

// Optimising RDKit's WebAssembly takes 50 MB and 1.5 s of CPU, which only the InChIKeys of 10,000 compounds would win back.
setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
// Node 20 optimises a function so early that compiling takes a third of a short run's CPU. Later versions lack this flag.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1500000');

try {
  await runCommand(args);
  // `resume` hands over to the command that it repeats.
  if (currentArguments() !== args) await runCommand(currentArguments());
} catch (error) {
  process.exitCode = explain(error);
  // A plugin that ignores its signal must not keep the process alive.
  if (process.exitCode === exitStatus.interrupted) setTimeout(() => process.exit(), 200).unref();
}

async function runCommand(words: string[]): Promise<void> {
  const program = await createProgram(words);
  await program.parseAsync(words, { from: 'user' });
}

/** Tells the user why the command stopped, and returns the exit status. */
function explain(error: unknown): number {
  if (error instanceof CommanderError && error.exitCode === 0) return exitStatus.done;
  const { name, message, stack, syscall }: NodeJS.ErrnoException =
    error instanceof Error ? error : new Error(String(error));
  if (args.includes('--json')) printJson({ error: message });
  if (error instanceof CommanderError) return exitStatus.badInput;
  const interrupted = name === 'AbortError';
  const expected =
    interrupted || error instanceof InputError || ['Fault', 'NodeFailure'].includes(name) || syscall !== undefined;
  process.stderr.write(`${expected ? message : (stack ?? message)}\n`);
  if (interrupted) return exitStatus.interrupted;
  return error instanceof InputError ? exitStatus.badInput : exitStatus.someFailed;
}
