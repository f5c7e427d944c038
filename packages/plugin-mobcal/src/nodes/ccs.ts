import { defineNode, described, Molecule, Type } from '@ccsflow/backend-kit';
import { calculate } from '../calculate.ts';
import { kernel } from '../kernel/program.ts';
import { trajectoryMethods } from '../methods.ts';
import { conditions, notes, parameters } from '../ports.ts';

export const ccs = defineNode({
  description: 'The collision cross section of one geometry, by the trajectory method.',
  version: 1,
  inputs: Type.Object({
    molecule: described(Molecule, 'With coordinates and partial charges.'),
    ...conditions,
    parameters,
  }),
  outputs: Type.Object({
    ccs: Type.Number({ description: 'Å².' }),
    stderr: Type.Number({ description: 'The standard error, in Å².' }),
    mobility: Type.Number({ description: 'The reduced mobility K0, in cm²/Vs.' }),
    trajectories: Type.Integer(),
    trapped: Type.Integer({ description: 'Trajectories that never left the ion. They count as scattered at random.' }),
    notes,
  }),
  programs: [kernel],
  typicalSeconds: 0.2,
  methods: ({ settings, outputs: { notes } }) =>
    trajectoryMethods({ ...settings, tables: settings.parameters ? [settings.parameters] : [], notes }),
  async run(inputs, context) {
    const [result] = await calculate([inputs], context);
    if (!result) throw new Error('The kernel gave no result.');
    return result;
  },
});
