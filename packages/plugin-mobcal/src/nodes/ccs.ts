import { defineNode, described, Molecule, Type } from '@ccsflow/backend-kit';
import { calculate } from '../calculate.ts';
import { calculateHeated } from '../fields.ts';
import { kernel } from '../kernel/program.ts';
import { trajectoryMethods } from '../methods.ts';
import { conditions, Field, notes, parameters } from '../ports.ts';
import { AtField } from '../two-temperature.ts';

export const ccs = defineNode({
  description: 'The collision cross section of one geometry, by the trajectory method.',
  version: 1,
  inputs: Type.Object({
    molecule: described(Molecule, 'With coordinates and partial charges.'),
    ...conditions,
    parameters,
    field: Type.Optional(Type.Array(Field, { minItems: 1, description: 'Reduced fields E/N, in townsend.' })),
  }),
  outputs: Type.Object({
    ccs: Type.Number({ description: 'Å².' }),
    stderr: Type.Number({ description: 'The standard error, in Å².' }),
    mobility: Type.Number({ description: 'The reduced mobility K0, in cm²/Vs.' }),
    trajectories: Type.Integer(),
    trapped: Type.Integer({ description: 'Trajectories that never left the ion. They count as scattered at random.' }),
    notes,
    fields: Type.Optional(Type.Array(AtField, { description: 'For each `field`, by two-temperature theory.' })),
  }),
  programs: [kernel],
  typicalSeconds: 0.2,
  methods: ({ settings, outputs: { notes, fields } }) =>
    trajectoryMethods({
      ...settings,
      tables: settings.parameters ? [settings.parameters] : [],
      notes,
      heated: fields !== undefined,
    }),
  async run({ field, ...inputs }, context) {
    if (field) return calculateHeated(inputs, { fields: field }, context);
    const [result] = await calculate([inputs], context);
    if (!result) throw new Error('The kernel gave no result.');
    return result;
  },
});
