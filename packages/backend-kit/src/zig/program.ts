import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Program, ProvideContext } from '@ccsflow/core';
import { buildKernel, kernelTargets, sourceHash, zig, type KernelSource } from './build.ts';

export type ZigKernel = Program & KernelSource;

const shippedFolder = fileURLToPath(new URL('../../../../dist/kernels', import.meta.url));

/** A program written in Zig: the executable that was shipped, or else one built from source on first need. */
export function zigKernel(kernel: KernelSource & Pick<Program, 'name'>): ZigKernel {
  return {
    ...kernel,
    async version(probe) {
      const [name, version] = (await probe(['--version'])).trim().split(/\s+/);
      if (name !== kernel.executable || version === undefined) throw new Error(`it is not ${kernel.executable}`);
      return version;
    },
    provide: (context) => findOrBuild(kernel, context),
  };
}

/** Where the package carries a kernel. */
export function shippedPath({ executable }: KernelSource, target: string): string {
  return join(shippedFolder, target, executable);
}

async function findOrBuild(source: KernelSource, context: ProvideContext): Promise<string> {
  const { executable } = source;
  const platform = `${process.platform}-${process.arch}`;
  const target = kernelTargets.find((known) => known === platform);
  if (!target) throw new Error(`${executable} runs on ${kernelTargets.join(', ')}, and this is ${platform}.`);
  const hash = sourceHash(source);
  const shipped = shippedPath(source, target);
  // An executable holds the hash of its source as text.
  if (existsSync(shipped) && (hash === undefined || readFileSync(shipped).includes(hash))) return shipped;
  if (hash === undefined) throw new Error(`${shipped} is missing. Install ccsflow again.`);
  const outFile = join(context.folder, `${target}-${hash}`, executable);
  if (!existsSync(outFile)) {
    const compiler = await context.locate(zig);
    context.announce(`Building ${executable}`);
    await buildKernel(source, { target, outFile, compiler, signal: context.signal });
  }
  return outFile;
}
