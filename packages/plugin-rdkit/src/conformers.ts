import { defineNode, described, rdkitProgram, Type, withDefault, Molecule } from '@ccsflow/backend-kit';
import { askRdkit } from './driver.ts';
import { rdkitMethods } from './methods.ts';
import { atMinimum, Forcefield, forcefieldHelp, Seed, type Minimum } from './minimum.ts';

export const conformers = defineNode({
  description: 'Finds conformers: ETKDG starts, minimised with a force field. Loose fragments are docked anew in each.',
  version: 3,
  programs: [rdkitProgram],
  typicalSeconds: 2,
  inputs: Type.Object({
    molecule: described(Molecule, 'Its coordinates, if it has any, are one more start.'),
    count: withDefault(Type.Integer({ minimum: 1 }), 30, 'How many starts to make.'),
    forcefield: withDefault(Forcefield, 'auto', forcefieldHelp),
    iterations: withDefault(Type.Integer({ minimum: 0 }), 1000, 'The most steps of each minimisation.'),
    window: withDefault(Type.Number({ minimum: 0 }), 10, 'Keeps conformers within this many kcal/mol of the lowest.'),
    seed: Seed,
  }),
  outputs: Type.Object({ conformers: Type.Array(Molecule, { description: 'Distinct minima, lowest first.' }) }),
  methods: ({ outputs, programs }) =>
    rdkitMethods({ subject: 'Conformers', embedded: true, result: outputs.conformers[0], programs }),
  async run(inputs, context) {
    const { minima } = await askRdkit<{ minima: Minimum[] }>(context, 'conformers', inputs);
    const ceiling = Math.min(...minima.map(({ kcal }) => kcal)) + inputs.window;
    const kept = minima.filter(({ kcal }) => kcal <= ceiling);
    return { conformers: kept.map((minimum) => atMinimum(inputs.molecule, minimum)) };
  },
});
