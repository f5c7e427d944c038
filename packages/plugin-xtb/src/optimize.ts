import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  defineNode,
  NodeFailure,
  oneOf,
  optimizationLevels,
  readFrames,
  relaxed,
  Type,
  withDefault,
  writeInputGeometry,
  xtbProgram,
} from '@ccsflow/backend-kit';
import { callXtb, finish, resultPorts } from './calculate.ts';
import { commonPorts, optimizationArguments, xtbArguments } from './input.ts';
import { optimizationMethods } from './methods.ts';
import { readOptimization } from './output.ts';

const OPTIMIZED = 'xtbopt.xyz';

export const optimize = defineNode({
  description: 'Optimises a geometry. A proton that moves makes another site; any other change of bonds is a failure.',
  version: 1,
  inputs: Type.Object({
    ...commonPorts,
    level: withDefault(optimizationLevels, 'normal', 'How tightly to converge.'),
    maxCycles: Type.Optional(Type.Integer({ minimum: 1, description: 'By default xtb chooses by size and level.' })),
    unconverged: withDefault(oneOf(['fail', 'accept']), 'fail', 'What to do when the cycles run out.'),
  }),
  outputs: Type.Object({ ...resultPorts, converged: Type.Boolean(), cycles: Type.Integer() }),
  programs: [xtbProgram],
  resources: { memory: 512 },
  typicalSeconds: 2,
  methods: optimizationMethods,
  async run(settings, context) {
    const { molecule, startTemperature, electronicTemperature, level, maxCycles } = settings;
    const file = await writeInputGeometry(context, molecule);
    const args = xtbArguments(settings, file, startTemperature ?? electronicTemperature);
    if (molecule.elements.length === 1) {
      const call = await callXtb(context, settings, args, 'xtb.out');
      return { ...(await finish(context, settings, call, { geometry: molecule, file })), converged: true, cycles: 0 };
    }

    const call = await callXtb(context, settings, [...args, ...optimizationArguments(level, maxCycles)], 'xtb.out');
    const { converged, cycles } = readOptimization(call.stdout);
    if (!converged && settings.unconverged === 'fail') {
      throw new NodeFailure(`xtb's optimisation did not converge in ${cycles} cycles.`);
    }
    const [frame] = readFrames(await readFile(join(context.scratch, OPTIMIZED), 'utf8'), OPTIMIZED);
    const geometry = relaxed(molecule, frame!);
    return { ...(await finish(context, settings, call, { geometry, file: OPTIMIZED })), converged, cycles };
  },
});
