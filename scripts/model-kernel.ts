// Compiles the model's WebAssembly, which is kept in the project so that a prediction needs no compiler.
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { locateProgram } from '../packages/core/src/index.ts';
import { root } from './checkout.js';
import { zig } from './tools.ts';

export const modelKernelFile = join(root, 'packages/model/data/likeness.json');

/** What that file is to hold: the module's bytes, as JSON. */
export async function compileModelKernel(): Promise<string> {
  const { path: compiler } = await locateProgram(zig, { announce: console.error });
  const work = await mkdtemp(join(tmpdir(), 'ccsflow-kernel-'));
  try {
    const target = ['-target', 'wasm32-freestanding', '-mcpu=generic+simd128', '-OReleaseFast', '-fstrip'];
    const library = ['-fno-entry', '-rdynamic', '--stack', '65536'];
    const places = ['-femit-bin=likeness.wasm', '--cache-dir', work, '--global-cache-dir', work];
    await execa(
      compiler,
      ['build-exe', join(root, 'packages/model/zig/likeness.zig'), ...target, ...library, ...places],
      { cwd: work },
    );
    return `${JSON.stringify([...(await readFile(join(work, 'likeness.wasm')))])}\n`;
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}
