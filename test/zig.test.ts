import { basename, dirname } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { locateProgram } from '../packages/core/src/index.ts';
import { kernelFolders, zig } from '../scripts/tools.ts';

test.each(kernelFolders.map((cwd) => [basename(dirname(cwd)), cwd]))("the Zig tests of %s's kernel", async (_, cwd) => {
  const { path } = await locateProgram(zig, { announce: console.error });
  const { stderr } = await execa(path, ['build', 'test', '--summary', 'all'], { cwd });
  expect(stderr).toMatch(/tests passed|run test cached/);
});
