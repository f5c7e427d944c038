import { ParameterTable } from '@ccsflow/chem';
import { definePlugin } from '@ccsflow/core';
import { batch } from './nodes/batch.ts';
import { ccs } from './nodes/ccs.ts';
import { ensemble } from './nodes/ensemble.ts';

export { calculate, distinctNotes, type CrossSection, type Request } from './calculate.ts';
export { buildKernel, kernelFolder, kernelTargets, zig, type KernelTarget } from './kernel/build.ts';
export { kernel } from './kernel/program.ts';
export { readParameters } from './parameter-file.ts';
export { defaults } from './ports.ts';

export default definePlugin({
  name: 'mobcal',
  description: 'Collision cross sections by the trajectory method.',
  types: { ParameterTable },
  nodes: { ccs, ensemble, batch },
});
