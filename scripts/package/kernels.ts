import { copyFile, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { locateProgram } from '../../packages/core/src/index.ts';
import { buildKernel, kernel, kernelTargets } from '../../packages/plugin-mobcal/src/index.ts';
import { dist } from '../checkout.js';

const thisMachine = `${process.platform}-${process.arch}`;
const shippedPath = (target: string): string => join(dist, 'kernels', target, kernel.executable);

/** Ships the kernel that a run from this checkout would use. */
export async function addOwnKernel(): Promise<void> {
  const { path } = await locateProgram(kernel, { announce: console.error });
  const shipped = shippedPath(thisMachine);
  await mkdir(dirname(shipped), { recursive: true });
  if (path !== shipped) await copyFile(path, shipped);
}

export async function addOtherKernels(): Promise<void> {
  await Promise.all(
    kernelTargets
      .filter((target) => target !== thisMachine)
      .map((target) => {
        console.error(`Building the kernel for ${target}`);
        return buildKernel(target, shippedPath(target));
      }),
  );
}
