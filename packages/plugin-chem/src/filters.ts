import {
  checkAligned,
  checkOneSpecies,
  defineNode,
  described,
  distinctConformers,
  energiesOf,
  Energy,
  Molecule,
  Type,
  withDefault,
  withinWindow,
} from '@ccsflow/backend-kit';

const structures = {
  molecules: Type.Array(Molecule),
  energies: Type.Optional(described(Type.Array(Energy), "In place of the molecules' own, such as Gibbs energies.")),
};

const outputs = Type.Object({
  molecules: described(Type.Array(Molecule), 'Lowest energy first.'),
  indices: described(Type.Array(Type.Integer()), 'Their places in the given list.'),
  count: Type.Integer(),
});

function pick(molecules: Molecule[], indices: number[]) {
  return { molecules: indices.map((index) => molecules[index]!), indices, count: indices.length };
}

export const select = defineNode({
  description: 'Keeps the structures of lowest energy.',
  version: 2,
  trivial: true,
  inputs: Type.Object({
    ...structures,
    window: Type.Optional(
      Type.Number({ minimum: 0, description: 'Only those within this many kcal/mol of the lowest.' }),
    ),
    limit: Type.Optional(Type.Integer({ minimum: 1, description: 'At most this many.' })),
  }),
  outputs,
  methods: ({ settings: { window, limit } }) => {
    const bounds = [window !== undefined && `within ${window} kcal/mol`, limit && `${limit} at most`].filter(Boolean);
    return bounds.length > 0
      ? { sentence: `The structures of lowest energy were kept (${bounds.join(', ')}).` }
      : undefined;
  },
  run({ molecules, energies, window, limit }) {
    checkAligned({ molecules, energies });
    if (energies) checkOneSpecies(molecules);
    return pick(molecules, withinWindow(energies ?? energiesOf(molecules), window).slice(0, limit));
  },
});

export const distinct = defineNode({
  description: 'Removes duplicate conformers, whatever their atom order, symmetry or handedness.',
  version: 2,
  trivial: true,
  inputs: Type.Object({
    ...structures,
    rmsd: withDefault(
      Type.Number({ exclusiveMinimum: 0 }),
      0.125,
      'Duplicates agree within this many Å, C-H hydrogens apart.',
    ),
    tolerance: withDefault(
      Type.Number({ minimum: 0 }),
      0.1,
      'Their energies, if any, agree within this many kcal/mol.',
    ),
  }),
  outputs,
  methods: () => ({ sentence: 'Duplicate structures were removed.' }),
  run({ molecules, energies, rmsd, tolerance }) {
    checkAligned({ molecules, energies });
    if (energies) checkOneSpecies(molecules);
    const known = energies ?? (molecules.some(({ energy }) => energy) ? energiesOf(molecules) : undefined);
    return pick(molecules, distinctConformers(molecules, known, { rmsd, energy: tolerance }));
  },
});
