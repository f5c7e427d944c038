import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ccsflow, root, temporaryFolder } from '../support/cli.ts';

export function folderWith(files = {}) {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs predict with a workflow that only counts atoms. */
export async function predictByCounting(args, { cwd = temporaryFolder(), ...options } = {}) {
  const workflow = join(root, 'test/predict/counting.yaml');
  const result = await ccsflow(['predict', '--workflow', workflow, ...args], { cwd, ...options });
  return { ...result, rows: args.includes('--json') ? JSON.parse(result.stdout) : undefined };
}

/** Options for the library's functions: a workflow of this folder, a cache of its own, and a list of its notices. */
export function optionsFor(workflow) {
  const notices = [];
  const onEvent = (event) => event.type === 'notice' && notices.push(event.message);
  return { workflow: join(root, `test/predict/${workflow}.yaml`), cache: temporaryFolder(), onEvent, notices };
}

/** The path of a new file. */
export function fileWith(name, content) {
  return join(folderWith({ [name]: content }), name);
}
