import { existsSync } from 'node:fs';
import { hostname } from 'node:os';
import { commandLineOf, InputError, openRun, relocate, type Invocation } from '@ccsflow/core';
import { resumeVariable } from '@ccsflow/host/script';
import { defineCommand, exitStatus } from '../command.ts';
import { replaceArguments } from '../engine/invocation.ts';
import { cacheFolder, withEngineOptions, type EngineFlags } from '../engine/options.ts';
import { tell } from '../output/tell.ts';

/** The flags that belong to one invocation, and are not repeated. */
const passing = ['--json', '--quiet', '-q', '--retry-failed'];

export const command = withEngineOptions(
  defineCommand('resume', ['resume', 'resume --retry-failed --cores 8'])
    .description("Repeats a run's command or script in its folder. What had finished comes from the cache.")
    .argument('[run]', "a run's id, or the start or end of it (default: the latest)"),
).action(async (id, flags) => {
  const cache = await cacheFolder(flags);
  const run = openRun(cache, id);
  if (run.state === 'running' && !flags.dryRun) {
    if (run.host === hostname()) throw new InputError(`Run ${run.id} is still going, as process ${run.pid}.`);
    // Only minutes of silence would show that a driver on another machine has died.
    tell([`Run ${run.id} may still be going on ${run.host}. If so, the two share their work.`], flags);
  }
  const recorded = run.invocation ?? run.script;
  if (!recorded) throw new InputError(`Run ${run.id} was started by a script. Run the script again to resume it.`);
  const { args: given, cwd } = relocate(recorded, run, cache);
  if (!existsSync(cwd)) throw new InputError(`Run ${run.id} was started in ${cwd}, which is gone.`);
  const args = run.invocation ? withOverrides(given, { ...flags, cache }) : given;
  const line = commandLineOf(run.invocation ? { invocation: { args, cwd } } : { script: { args, cwd } });
  tell([`Resuming ${run.id}${cwd === process.cwd() ? '' : ` in ${cwd}`}: ${line}`], flags);
  if (!run.invocation) return runScript({ args, cwd }, { ...flags, cache });
  process.chdir(cwd);
  replaceArguments(args);
});

async function runScript({ args, cwd }: Invocation, flags: EngineFlags & { cache: string }): Promise<void> {
  if (flags.dryRun) throw new InputError('--dry-run: this run is a script, whose tasks are known only by running it.');
  const { cache, cores, memory, executor, retryFailed } = flags;
  const overrides = { cores, memory: memory && Math.floor(memory), executor, retryFailed };
  const env = { CCSFLOW_CACHE: cache, [resumeVariable]: JSON.stringify(overrides) };
  const { execa } = await import('execa');
  const { exitCode } = await execa(process.execPath, args, { cwd, env, stdio: 'inherit', reject: false });
  process.exitCode = exitCode ?? exitStatus.interrupted;
}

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
