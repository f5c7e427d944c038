import { defineNode, dftInputs, dftOutputs, Type } from '@ccsflow/backend-kit';
import { calculate, needs } from './calculate.ts';
import { commonPorts } from './input.ts';

export const optimize = defineNode({
  description: 'Optimises a geometry by DFT. A proton that moves makes another site; a broken molecule is a failure.',
  version: 1,
  inputs: Type.Object({ ...commonPorts, ...dftInputs.optimize }),
  outputs: Type.Object(dftOutputs.energy),
  ...needs,
  typicalSeconds: 1800,
  run: (inputs, context) => calculate({ ...inputs, job: 'optimize' }, context),
});
