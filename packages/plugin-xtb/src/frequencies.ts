import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  checkMinimum,
  defineNode,
  dftInputs,
  NodeFailure,
  Type,
  writeInputGeometry,
  xtbProgram,
} from '@ccsflow/backend-kit';
import { callXtb, finish, resultPorts } from './calculate.ts';
import { commonPorts, xtbArguments } from './input.ts';
import { methodsOf } from './methods.ts';
import { readSpectrum } from './output.ts';

const SPECTRUM = 'vibspectrum';

export const frequencies = defineNode({
  description: 'The harmonic frequencies and infrared intensities of a geometry that was optimised tightly.',
  version: 1,
  inputs: Type.Object({ ...commonPorts, imaginaryLimit: dftInputs.frequencies.imaginaryLimit }),
  outputs: Type.Object({
    ...resultPorts,
    frequencies: Type.Array(Type.Number(), { description: 'Per cm. An imaginary one is negative.' }),
    intensities: Type.Array(Type.Number(), { description: 'km/mol, for each frequency.' }),
  }),
  programs: [xtbProgram],
  resources: { memory: 512 },
  typicalSeconds: 5,
  methods: (task) => methodsOf('Harmonic frequencies and infrared intensities', task),
  async run(settings, context) {
    const { molecule, startTemperature, electronicTemperature, imaginaryLimit } = settings;
    if (molecule.elements.length === 1) throw new NodeFailure('An atom has no vibrations.');
    const file = await writeInputGeometry(context, molecule);
    if (settings.keepFiles) context.keep(SPECTRUM, 'hessian');
    const args = [...xtbArguments(settings, file, startTemperature ?? electronicTemperature), '--hess'];
    const call = await callXtb(context, settings, args, 'xtb.out');
    const spectrum = readSpectrum(await readFile(join(context.scratch, SPECTRUM), 'utf8'));
    checkMinimum(spectrum.frequencies, imaginaryLimit);
    return { ...(await finish(context, settings, call, { geometry: molecule, file })), ...spectrum };
  },
});
