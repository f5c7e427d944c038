import { existsSync } from 'node:fs';
import { InputError, openRun, shellQuote } from '@ccsflow/core';
import { defineCommand } from '../command.ts';
import { replaceArguments } from '../engine/invocation.ts';
import { cacheFolder, withEngineOptions, type EngineFlags } from '../engine/options.ts';
import { createProgram } from '../program.ts';

/** The flags that belong to one invocation, and are not repeated. */
const passing = ['--json', '--quiet', '-q', '--retry-failed'];

export const command = withEngineOptions(
  defineCommand('resume', ['resume', 'resume --retry-failed --cores 8'])
    .description("Repeats a run's command in its folder. What had finished comes from the cache.")
    .argument('[run]', "a run's id, or the start or end of it (default: the latest)"),
).action(async (id, flags) => {
  const cache = await cacheFolder(flags);
  const { invocation, state, pid, host, id: run } = openRun(cache, id);
  if (state === 'running' && !flags.dryRun)
    throw new InputError(`Run ${run} is still going, as process ${pid} on ${host}.`);
  if (!invocation) throw new InputError(`Run ${run} was started by a script. Run the script again to resume it.`);
  if (!existsSync(invocation.cwd)) throw new InputError(`Run ${run} was started in ${invocation.cwd}, which is gone.`);
  const args = withOverrides(invocation.args, { ...flags, cache });
  if (!flags.quiet) process.stderr.write(`Resuming ${run}: ccsflow ${args.map(shellQuote).join(' ')}\n`);
  process.chdir(invocation.cwd);
  replaceArguments(args);
  await (await createProgram(args)).parseAsync(args, { from: 'user' });
});

function withOverrides(args: string[], flags: EngineFlags): string[] {
  const { cache, cores, memory, executor, dryRun, retryFailed, json, quiet } = flags;
  const settings = { cache, cores, memory, executor, 'dry-run': dryRun, 'retry-failed': retryFailed, json, quiet };
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const replaced = given.filter(([, value]) => value !== true).map(([name]) => `--${name}`);
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const kept = args
    .slice(0, end)
    .filter(
      (arg, at) =>
        !passing.includes(arg) && !replaced.includes(arg.split('=')[0]!) && !replaced.includes(args[at - 1]!),
    );
  return [
    ...kept,
    ...given.map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`)),
    ...args.slice(end),
  ];
}
