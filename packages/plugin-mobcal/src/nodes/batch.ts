import { defineNode, Molecule, Type, withDefault } from '@ccsflow/backend-kit';
import { calculate, distinctNotes, memberSeed } from '../calculate.ts';
import { kernel } from '../kernel/program.ts';
import { trajectoryMethods } from '../methods.ts';
import { conditions, defaults, notes, Parameters } from '../ports.ts';

const grid = (description: string) => Type.Array(Type.Array(Type.Number()), { description });

export const batch = defineNode({
  description:
    'The cross section of every geometry under every table. With a fixed number of `trajectories`, ' +
    'all tables use the same random numbers, which makes their differences less noisy.',
  version: 2,
  inputs: Type.Object({
    molecules: Type.Array(Molecule, { description: 'With coordinates and partial charges.' }),
    tables: withDefault(Type.Array(Parameters), [defaults.parameters], "Built-in tables' names, or tables."),
    ...conditions,
  }),
  outputs: Type.Object({
    ccs: grid('Å², by molecule and then by table.'),
    stderr: grid('Standard errors in Å², likewise.'),
    notes,
  }),
  programs: [kernel],
  typicalSeconds: 2,
  // The members of an ensemble share the precision of their average, so that of each depends on the ion.
  methods: ({ settings: { precision, tables = [], ...settings }, outputs: { notes } }) =>
    trajectoryMethods({ ...settings, tables, notes }),
  async run({ molecules, tables, ...inputs }, context) {
    const requests = molecules.flatMap((molecule, index) =>
      tables.map((parameters) => ({ ...inputs, molecule, parameters, seed: memberSeed(inputs.seed, index) })),
    );
    const results = await calculate(requests, context);
    const rows = molecules.map((_, index) => results.slice(index * tables.length, (index + 1) * tables.length));
    return {
      ccs: rows.map((row) => row.map(({ ccs }) => ccs)),
      stderr: rows.map((row) => row.map(({ stderr }) => stderr)),
      notes: distinctNotes(results),
    };
  },
});
