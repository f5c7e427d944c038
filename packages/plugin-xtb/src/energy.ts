import { defineNode, Type, writeInputGeometry, xtbProgram } from '@ccsflow/backend-kit';
import { callXtb, finish, resultPorts } from './calculate.ts';
import { commonPorts, xtbArguments } from './input.ts';
import { methodsOf } from './methods.ts';

export const energy = defineNode({
  description: 'The energy and partial charges of a geometry.',
  version: 1,
  inputs: Type.Object(commonPorts),
  outputs: Type.Object(resultPorts),
  programs: [xtbProgram],
  resources: { memory: 512 },
  typicalSeconds: 0.1,
  methods: (task) => methodsOf('Energies and partial charges', task),
  async run(settings, context) {
    const file = await writeInputGeometry(context, settings.molecule);
    const args = xtbArguments(settings, file, settings.startTemperature ?? settings.electronicTemperature);
    const call = await callXtb(context, settings, args, 'xtb.out');
    return finish(context, settings, call, { geometry: settings.molecule, file });
  },
});
