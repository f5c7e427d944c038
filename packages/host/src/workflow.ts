import { statSync } from 'node:fs';
import { InputError } from '@ccsflow/core';
import { loadWorkflow, type Workflow } from '@ccsflow/core/engine';
import { facilities } from './facilities.ts';
import { builtInPlugins } from './plugins.ts';

export type { Workflow };

/** Loads and checks a workflow file, or a shipped workflow by its name. */
export async function openWorkflow(nameOrFile: string): Promise<Workflow> {
  const shipped = facilities.shippedWorkflows();
  if (Object.hasOwn(shipped, nameOrFile)) return loadWorkflow(shipped[nameOrFile]!, builtInPlugins);
  if (/^[\w-]+$/.test(nameOrFile) && !statSync(nameOrFile, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(
      `There is no workflow "${nameOrFile}". Give a file, or one of: ${Object.keys(shipped).join(', ')}.`,
    );
  }
  return loadWorkflow(nameOrFile, builtInPlugins);
}
