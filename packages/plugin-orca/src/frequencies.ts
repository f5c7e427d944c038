import { defineNode, dftInputs, dftOutputs, Type, withFrequencies } from '@ccsflow/backend-kit';
import { calculate, needs } from './calculate.ts';
import { commonPorts } from './input.ts';

export const frequencies = defineNode({
  description: 'The harmonic frequencies and Gibbs energy of a geometry that was optimised with the same settings.',
  version: 1,
  inputs: Type.Object({ ...commonPorts, ...dftInputs.frequencies }),
  outputs: Type.Object({ ...dftOutputs.energy, ...dftOutputs.frequencies }),
  ...needs,
  typicalSeconds: 1800,
  run: async ({ imaginaryLimit, ...inputs }, context) =>
    withFrequencies(await calculate({ ...inputs, job: 'frequencies' }, context), imaginaryLimit),
});
