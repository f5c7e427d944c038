import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Program } from '@ccsflow/core';
import { buildKernel, kernelTargets, sourceHash, zig } from './build.ts';

/** The kernel's exit status when it refuses its input. */
export const BAD_INPUT = 2;

const EXECUTABLE = 'ccsflow-kernel';
const prebuiltFolder = fileURLToPath(new URL('../../../../dist/kernels', import.meta.url));

/** The trajectory-method executable: the one that was shipped, or else one built on first need. */
export const kernel: Program = {
  name: 'kernel',
  executable: EXECUTABLE,
  async version(probe) {
    const version = /^ccsflow-kernel (\S+)/.exec(await probe(['--version']))?.[1];
    if (version === undefined) throw new Error('it is not the ccsflow kernel');
    return version;
  },
  async provide(context) {
    const platform = `${process.platform}-${process.arch}`;
    const target = kernelTargets.find((known) => known === platform);
    if (!target) throw new Error(`The kernel runs on ${kernelTargets.join(', ')}, and this is ${platform}.`);
    const hash = sourceHash();
    const prebuilt = join(prebuiltFolder, target, EXECUTABLE);
    // An executable holds the hash of its source as text.
    if (existsSync(prebuilt) && (hash === undefined || readFileSync(prebuilt).includes(hash))) return prebuilt;
    if (hash === undefined) throw new Error(`${prebuilt} is missing. Install ccsflow again.`);
    const built = join(context.folder, `${target}-${hash}`, EXECUTABLE);
    if (!existsSync(built)) {
      const compiler = await context.locate(zig);
      context.announce('Building the kernel');
      await buildKernel(target, built, { compiler, signal: context.signal });
    }
    return built;
  },
};
