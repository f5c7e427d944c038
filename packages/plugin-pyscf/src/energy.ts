import { defineNode, dftOutputs, Type } from '@ccsflow/backend-kit';
import { calculate, needs } from './calculate.ts';
import { commonPorts } from './input.ts';

export const energy = defineNode({
  description: 'The DFT energy, orbital energies and partial charges of a geometry.',
  version: 1,
  inputs: Type.Object(commonPorts),
  outputs: Type.Object(dftOutputs.energy),
  ...needs,
  typicalSeconds: 120,
  run: (inputs, context) => calculate({ ...inputs, job: 'energy' }, context),
});
