import { readFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { expect, test } from 'vitest';
import { testKernel } from '../packages/backend-kit/src/zig/build.ts';
import { locateProgram } from '../packages/core/src/index.ts';
import { compileModelKernel, modelKernelFile } from '../scripts/model-kernel.ts';
import { kernelIn } from '../scripts/package/kernels.ts';
import { kernelFolders, zig } from '../scripts/tools.ts';

/** Multiplies the tests' samples, and prints each bias. */
const effort = Number(process.env.KERNEL_TEST_EFFORT ?? 1);

test.each(kernelFolders.map((cwd) => [basename(dirname(cwd)), cwd]))("the Zig tests of %s's kernel", async (_, cwd) => {
  const { path: compiler } = await locateProgram(zig, { announce: console.error });
  const target = `${process.platform}-${process.arch}`;
  const printed = await testKernel(await kernelIn(cwd), { target, compiler }, effort);
  if (effort > 1) console.log(printed);
  expect(printed).toMatch(/All \d+ tests passed/);
});

test("the model's WebAssembly is what its source compiles to, or else run `npm run generate`", async () => {
  expect(await readFile(modelKernelFile, 'utf8')).toBe(await compileModelKernel());
});
