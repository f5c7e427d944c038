import { InputFiles } from '../files/input-files.ts';
import { portsOf } from '../workflow/input-settings.ts';
import { expandGlobs, pathsNamedIn } from '../workflow/input-value.ts';
import type { Workflow } from '../workflow/plan.ts';

/** All that a run of the workflow reads. `readFrom` are the files that the inputs themselves came from. */
export function inputFilesOf(workflow: Workflow, given: Record<string, unknown>, readFrom: string[] = []): InputFiles {
  const ports = portsOf(workflow.inputs);
  const named = pathsNamedIn(ports, expandGlobs(ports, given, process.cwd()), process.cwd());
  return new InputFiles([...Object.keys(workflow.sources), ...workflow.files, ...named, ...readFrom]);
}
