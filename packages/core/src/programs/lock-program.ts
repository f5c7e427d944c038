import type { Program } from '../plugin/program.ts';
import { fetchEnvironment } from './locate.ts';
import { lockEnvironment } from './locked-packages.ts';
import type { LocateOptions } from './options.ts';

/** Adds a program's environment to the lock file. Gives the number of its packages, or why it has none there. */
export async function lockProgram(
  program: Program,
  options: LocateOptions,
): Promise<{ packages: number } | { reason: string }> {
  const { conda, container, provide, prefersPath } = program;
  if (container) return { reason: `fixed by the image ${container}` };
  if (provide) return { reason: 'fixed by the version of its plugin' };
  if (prefersPath) return { reason: 'not locked, since it is taken from PATH. Give the script "conda" or "container"' };
  if (!conda?.length) return { reason: 'not locked, since it does not come from conda-forge' };
  const builds = await lockEnvironment(conda, () => fetchEnvironment(program, { packages: conda }, [], options));
  return { packages: Object.keys(builds).length };
}
