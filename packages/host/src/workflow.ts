import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@ccsflow/core';
import { loadWorkflow, readInputText, type Workflow } from '@ccsflow/core/engine';
import { workflowsFolder } from './installation.ts';
import { builtInPlugins } from './plugins.ts';

export type { Workflow };

/** Loads and checks a workflow file, or a shipped workflow by its name. */
export async function openWorkflow(nameOrFile: string): Promise<Workflow> {
  const isName = /^[\w-]+$/.test(nameOrFile);
  const shipped = join(workflowsFolder, `${nameOrFile}.yaml`);
  if (isName && existsSync(shipped)) return loadWorkflow(shipped, builtInPlugins);
  if (isName && !statSync(nameOrFile, { throwIfNoEntry: false })?.isFile()) {
    const files = existsSync(workflowsFolder) ? readdirSync(workflowsFolder) : [];
    const names = files.filter((file) => file.endsWith('.yaml')).map((file) => file.replace(/\.yaml$/, ''));
    throw new InputError(`There is no workflow "${nameOrFile}". Give a file, or one of: ${names.join(', ')}.`);
  }
  return loadWorkflow(nameOrFile, builtInPlugins);
}

/** Reads the values of `--input NAME=VALUE`. Of two for one name, the later holds. */
export function readInputs(workflow: Workflow, assignments: string[] = []): Record<string, unknown> {
  return Object.fromEntries(assignments.map((assignment) => readInputText(workflow, assignment)));
}
