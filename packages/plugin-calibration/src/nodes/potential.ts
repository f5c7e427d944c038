import { defineNode, Gas, ParameterTable, Type, withDefault } from '@ccsflow/backend-kit';
import { parametersPort, resolveParameters } from '../correction/parameters.ts';
import { versionWithShipped } from './version.ts';

export const potential = defineNode({
  description: 'The table of Lennard-Jones parameters that a name or a calibration stands for.',
  version: versionWithShipped(1),
  trivial: true,
  inputs: Type.Object({ gas: withDefault(Gas, 'N2'), parameters: parametersPort }),
  outputs: Type.Object({ table: ParameterTable }),
  methods: () => undefined,
  run: ({ gas, parameters }) => ({ table: resolveParameters(parameters, gas).potential }),
});
