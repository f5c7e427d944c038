import { defineNode, rdkitProgram, Type, withDefault, Molecule } from '@ccsflow/backend-kit';
import { askRdkit } from './driver.ts';
import { rdkitMethods } from './methods.ts';
import { atMinimum, Forcefield, forcefieldHelp, Seed, type Minimum } from './minimum.ts';

export const embed = defineNode({
  description:
    'Gives a molecule one 3D geometry: ETKDG, then a force field. One that has coordinates starts from them.',
  version: 3,
  programs: [rdkitProgram],
  typicalSeconds: 0.5,
  inputs: Type.Object({
    molecule: Molecule,
    forcefield: withDefault(Forcefield, 'uff', forcefieldHelp),
    iterations: withDefault(Type.Integer({ minimum: 0 }), 200, 'The most steps of minimisation.'),
    seed: Seed,
  }),
  outputs: Type.Object({ molecule: Molecule }),
  methods: ({ settings, outputs, programs }) =>
    rdkitMethods({
      subject: '3D structures',
      embedded: !settings.molecule?.coordinates,
      result: outputs.molecule,
      programs,
    }),
  async run(inputs, context) {
    const minimum = await askRdkit<Minimum>(context, 'optimize', { ...inputs, embed: !inputs.molecule.coordinates });
    return { molecule: atMinimum(inputs.molecule, minimum) };
  },
});
