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
