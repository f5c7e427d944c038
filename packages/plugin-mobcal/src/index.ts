import { ParameterTable } from '@ccsflow/chem';
import { definePlugin } from '@ccsflow/core';
import { batch } from './nodes/batch.ts';
import { ccs } from './nodes/ccs.ts';

export { distinctNotes, type CrossSection, type Request } from './calculate.ts';
export { crossSections } from './cross-sections.ts';
export { buildKernel, kernelFolder, kernelTargets, zig, type KernelTarget } from './kernel/build.ts';
export { kernel } from './kernel/program.ts';
export { readParameters } from './parameter-file.ts';
export { conditions, defaults } from './ports.ts';
export { readMobcalOutput, runMobcal } from './stand-in.ts';

export default definePlugin({
  name: 'mobcal',
  description: 'Collision cross sections by the trajectory method.',
  types: { ParameterTable },
  nodes: { ccs, batch },
});
