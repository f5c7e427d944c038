import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Invocation, RunHeader } from '../record/format.ts';

/**
 * A run's command as it applies where the cache now lies. A project is the folder that held both the cache and the
 * command's own folder. If it was copied or moved, the command and its paths go with it; if only the cache was, they stay.
 */
export function relocate(invocation: Invocation, run: Pick<RunHeader, 'cacheFolder'>, cacheNow: string): Invocation {
  const { args, cwd } = invocation;
  const cacheThen = run.cacheFolder ?? resolve(cwd, cacheFlagIn(args) ?? '.ccsflow');
  let projectThen = cwd;
  while (!isWithin(projectThen, cacheThen)) projectThen = dirname(projectThen);
  const ending = sep + relative(projectThen, cacheThen);
  if (cacheNow === cacheThen || !cacheNow.endsWith(ending)) return invocation;

  const projectNow = cacheNow.slice(0, -ending.length) || sep;
  const move = (path: string): string =>
    isAbsolute(path) && isWithin(projectThen, path) ? join(projectNow, relative(projectThen, path)) : path;
  const moved = { cwd: move(cwd), args: args.map((arg) => arg.replace(pathIn(arg), () => move(pathIn(arg)))) };
  const hasFiles = ({ args, cwd }: Invocation): boolean =>
    args.map(pathIn).some((path) => path !== '' && isFileOfProject(resolve(cwd, path)));
  const isFileOfProject = (path: string): boolean => path !== cacheThen && path !== cacheNow && existsSync(path);
  return existsSync(moved.cwd) && (hasFiles(moved) || !hasFiles(invocation)) ? moved : invocation;
}

/** The value of `PATH`, `--flag=PATH`, `NAME=PATH` or `NAME=@PATH`. */
function pathIn(arg: string): string {
  return arg.replace(/^([\w-]+=)*@?/, '');
}

function cacheFlagIn(args: string[]): string | undefined {
  const at = args.findLastIndex((arg) => arg === '--cache' || arg.startsWith('--cache='));
  return args[at] === '--cache' ? args[at + 1] : args[at]?.slice('--cache='.length);
}

function isWithin(folder: string, path: string): boolean {
  return relative(folder, path).split(sep)[0] !== '..';
}
