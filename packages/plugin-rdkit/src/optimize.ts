import { Energy, Molecule } from '@ccsflow/chem';
import { defineNode, described, NodeFailure, Type, withDefault } from '@ccsflow/core';
import { askRdkit, rdkit } from './driver.ts';
import { atMinimum, Forcefield, forcefieldHelp, type Minimum } from './minimum.ts';

export const optimize = defineNode({
  description: 'Minimises a given geometry with a force field.',
  version: 2,
  programs: [rdkit],
  typicalSeconds: 0.5,
  inputs: Type.Object({
    molecule: described(Molecule, 'It must have coordinates.'),
    forcefield: withDefault(Forcefield, 'auto', forcefieldHelp),
    iterations: withDefault(Type.Integer({ minimum: 0 }), 2000, 'The most steps of minimisation.'),
  }),
  outputs: Type.Object({
    molecule: Molecule,
    energy: Energy,
    converged: Type.Boolean({ description: 'False if the steps ran out first.' }),
  }),
  async run(inputs, context) {
    if (!inputs.molecule.coordinates) {
      throw new NodeFailure('The molecule has no coordinates to optimise. Use rdkit/embed to make them.');
    }
    const minimum = await askRdkit<Minimum>(context, 'optimize', { ...inputs, embed: false });
    const molecule = atMinimum(inputs.molecule, minimum);
    return { molecule, energy: molecule.energy, converged: minimum.converged };
  },
});
