import {
  defineNode,
  described,
  NodeFailure,
  rdkitProgram,
  Type,
  withDefault,
  Energy,
  Molecule,
} from '@ccsflow/backend-kit';
import { askRdkit } from './driver.ts';
import { rdkitMethods } from './methods.ts';
import { atMinimum, Forcefield, forcefieldHelp, type Minimum } from './minimum.ts';

export const optimize = defineNode({
  description: 'Minimises a given geometry with a force field.',
  version: 2,
  programs: [rdkitProgram],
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
  methods: ({ outputs, programs }) =>
    rdkitMethods({ subject: 'Structures', embedded: false, result: outputs.molecule, programs }),
  async run(inputs, context) {
    if (!inputs.molecule.coordinates) {
      throw new NodeFailure('The molecule has no coordinates to optimise. Use rdkit/embed to make them.');
    }
    const minimum = await askRdkit<Minimum>(context, 'optimize', { ...inputs, embed: false });
    const molecule = atMinimum(inputs.molecule, minimum);
    return { molecule, energy: molecule.energy, converged: minimum.converged };
  },
});
