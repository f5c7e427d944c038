import { matchGlob } from '../files/glob.ts';
import { InputFiles } from '../files/input-files.ts';
import { portsOf } from '../workflow/input-settings.ts';
import { expandGlobs, pathsNamedIn } from '../workflow/input-value.ts';
import type { Workflow } from '../workflow/plan.ts';

/** All that a run of the workflow reads. `readFrom` are the files that the inputs themselves came from. */
export async function inputFilesOf(
  workflow: Workflow,
  given: Record<string, unknown>,
  readFrom: string[] = [],
): Promise<InputFiles> {
  const ports = portsOf(workflow.inputs);
  const named = pathsNamedIn(ports, await expandGlobs(ports, given, process.cwd()), process.cwd());
  const paths = [...Object.keys(workflow.sources), ...workflow.files, ...named, ...readFrom];
  // Text that stands for structures may be a glob too.
  const globs = paths.filter((path) => /\*.*\.\w+$/.test(path));
  const matches = await Promise.all(globs.map((glob) => matchGlob(glob, '/', 'file')));
  return new InputFiles(paths.concat(matches.flat()));
}
