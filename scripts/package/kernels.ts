import { copyFile, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildKernel, kernelTargets, zig } from '../../packages/backend-kit/src/zig/build.ts';
import { shippedPath, type ZigKernel } from '../../packages/backend-kit/src/zig/program.ts';
import { locateProgram } from '../../packages/core/src/index.ts';
import { kernelFolders } from '../tools.ts';

const thisMachine = `${process.platform}-${process.arch}`;

/** A package that has a kernel/ folder exports it as `kernel` from src/kernel/program.ts. */
export async function kernelIn(folder: string): Promise<ZigKernel> {
  const module = (await import(pathToFileURL(join(folder, '../src/kernel/program.ts')).href)) as { kernel: ZigKernel };
  return module.kernel;
}

/** Ships the kernels that a run from this checkout would use. */
export async function addOwnKernels(): Promise<void> {
  for (const kernel of await Promise.all(kernelFolders.map(kernelIn))) {
    const { path } = await locateProgram(kernel, { announce: console.error });
    const shipped = shippedPath(kernel, thisMachine);
    await mkdir(dirname(shipped), { recursive: true });
    if (path !== shipped) await copyFile(path, shipped);
  }
}

export async function addOtherKernels(): Promise<void> {
  const compiler = (await locateProgram(zig, { announce: console.error })).path;
  const targets = kernelTargets.filter((target) => target !== thisMachine);
  for (const kernel of await Promise.all(kernelFolders.map(kernelIn))) {
    console.error(`Building ${kernel.executable} for ${targets.join(', ')}`);
    await Promise.all(
      targets.map((target) => buildKernel(kernel, { target, compiler, outFile: shippedPath(kernel, target) })),
    );
  }
}
