// The checkers and test runners, each from the lock file or from conda-forge.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { locateProgram, type Program } from '../packages/core/src/index.ts';
import { root } from './checkout.js';

export { zig } from '../packages/backend-kit/src/zig/build.ts';

/** The folders of this name in any of the packages. */
export function packageFolders(name: string): string[] {
  const packages = join(root, 'packages');
  return readdirSync(packages)
    .map((each) => join(packages, each, name))
    .filter((folder) => existsSync(folder));
}

export const kernelFolders = packageFolders('kernel');

// Other releases have other rules, so a copy on PATH serves only if it is the pinned one.
function pinned(printed: string, version: string): string {
  if (!printed.includes(version)) throw new Error(`it is not version ${version}`);
  return version;
}

export const ruff: Program = {
  name: 'ruff',
  executable: 'ruff',
  conda: ['ruff=0.16.9'],
  version: async (probe) => pinned(await probe(['--version']), '0.16.9'),
};

/** A Python that has mypy, and NumPy for its types. */
export const mypy: Program = {
  name: 'mypy',
  executable: 'python3',
  conda: ['mypy=2.3.0', 'numpy=2.4'],
  version: async (probe) =>
    pinned(await probe(['-c', 'import numpy, mypy.version as v; print(v.__version__)']), '2.3.0'),
};

/** Runs a tool in sight of the user. If it fails the script will too, but only after the other tools have had their say. */
export async function run(tool: Program | string, args: string[], cwd: string = root): Promise<void> {
  const path = typeof tool === 'string' ? tool : (await locateProgram(tool, { announce: console.error })).path;
  console.error(`> ${[typeof tool === 'string' ? tool.replace(root, '') : tool.name, ...args].join(' ')}`);
  const result = await execa(path, args, { cwd, stdio: 'inherit', preferLocal: true, localDir: root, reject: false });
  if (!result.failed) return;
  console.error(result.shortMessage);
  process.exitCode = 1;
}
