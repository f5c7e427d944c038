import { delimiter, dirname, isAbsolute } from 'node:path';
import { InputError } from '@ccsflow/base';
import type { LocatedProgram } from '../plugin/program.ts';
import { activationOf } from './activation.ts';

const threadVariables = ['OMP_NUM_THREADS', 'OPENBLAS_NUM_THREADS', 'MKL_NUM_THREADS', 'VECLIB_MAXIMUM_THREADS'];

/** What every command of a task is given, in a container too. */
export function taskVariables(scratch: string, cores: number): Record<string, string> {
  return {
    // xtb and CREST overflow the default stack of an OpenMP thread. Only what is used takes memory.
    OMP_STACKSIZE: process.env.OMP_STACKSIZE ?? '1G',
    // Otherwise Python holds its output back from `logs --follow` until a buffer is full.
    PYTHONUNBUFFERED: process.env.PYTHONUNBUFFERED ?? '1',
    TMPDIR: scratch,
    ...Object.fromEntries(threadVariables.map((variable) => [variable, String(cores)])),
  };
}

/** The environment for a child. The first of `programs` is the one being run; it may call the others. */
export function childEnvironment(
  scratch: string,
  cores: number,
  programs: Pick<LocatedProgram, 'path' | 'source'>[],
): NodeJS.ProcessEnv {
  const activation = programs[0] && activationOf(programs[0].path);
  const env: NodeJS.ProcessEnv = { ...process.env, ...activation, ...taskVariables(scratch, cores) };

  const inherited = env.PATH?.split(delimiter) ?? ['/usr/bin', '/bin'];
  const folders = programs.filter(({ path }) => isAbsolute(path)).map(({ path }) => dirname(path));
  env.PATH = [...folders.filter((folder) => !inherited.includes(folder)), ...inherited].join(delimiter);

  if (programs[0]?.source === 'conda') {
    // The user's own Python packages must not stand in for the pinned ones.
    delete env.PYTHONPATH;
    delete env.PYTHONHOME;
    env.PYTHONNOUSERSITE = '1';
  }
  return env;
}

/** Text is as it is, and anything else is JSON. */
export function variableText(name: string, value: unknown): string {
  if (typeof value !== 'string') return JSON.stringify(value);
  if (value.includes('\0')) throw new InputError(`"${name}" has a NUL character, which a variable cannot hold.`);
  return value;
}
