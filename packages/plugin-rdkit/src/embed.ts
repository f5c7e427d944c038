import { Molecule } from '@ccsflow/chem';
import { defineNode, Type, withDefault } from '@ccsflow/core';
import { askRdkit, rdkit } from './driver.ts';
import { atMinimum, Forcefield, forcefieldHelp, Seed, type Minimum } from './minimum.ts';

export const embed = defineNode({
  description:
    'Gives a molecule one 3D geometry: ETKDG, then a force field. One that has coordinates starts from them.',
  version: 3,
  programs: [rdkit],
  typicalSeconds: 0.5,
  inputs: Type.Object({
    molecule: Molecule,
    forcefield: withDefault(Forcefield, 'uff', forcefieldHelp),
    iterations: withDefault(Type.Integer({ minimum: 0 }), 200, 'The most steps of minimisation.'),
    seed: Seed,
  }),
  outputs: Type.Object({ molecule: Molecule }),
  async run(inputs, context) {
    const minimum = await askRdkit<Minimum>(context, 'optimize', { ...inputs, embed: !inputs.molecule.coordinates });
    return { molecule: atMinimum(inputs.molecule, minimum) };
  },
});
