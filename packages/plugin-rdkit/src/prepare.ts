import { isomerKey, Molecule } from '@ccsflow/chem';
import { defineNode, NodeFailure, Type, withDefault } from '@ccsflow/core';
import { askRdkit, rdkit } from './driver.ts';
import { atMinimum, Seed, type Minimum } from './minimum.ts';
import { Model, type Terms } from './model.ts';

type Prepared = { minima: [Minimum, ...Minimum[]]; terms?: Terms } | { error: string };

export const prepare = defineNode({
  description: 'Embeds and minimises the candidate structures of one ion, ready for rdkit/sample. Python starts once.',
  version: 3,
  programs: [rdkit],
  typicalSeconds: 1,
  inputs: Type.Object({
    molecules: Type.Array(Type.Array(Molecule), {
      description: 'Lists of structures, such as the sites of each tautomer. Coordinates are one more start.',
    }),
    limit: withDefault(Type.Integer({ minimum: 1 }), 6, 'Only this many are prepared: the first distinct ones.'),
    effort: withDefault(Type.Number({ exclusiveMinimum: 0 }), 1, 'Scales the number of starts.'),
    seed: Seed,
  }),
  outputs: Type.Object({
    models: Type.Array(Model, { description: 'In order, without those that have no 3D geometry.' }),
  }),
  async run({ limit, ...inputs }, context) {
    const all = inputs.molecules.flat();
    if (all.length === 0) throw new NodeFailure('There is no structure to prepare.');
    const keys = inputs.molecules.length > 1 ? all.map(isomerKey) : [...all.keys()].map(String);
    const molecules = all.filter((_, index) => keys.indexOf(keys[index]!) === index).slice(0, limit);
    const reply = await askRdkit<{ models: Prepared[] }>(context, 'prepare', { ...inputs, molecules });
    const errors = new Set<string>();
    const models = reply.models.flatMap((prepared, index): Model[] => {
      const molecule = molecules[index]!;
      if ('error' in prepared) {
        errors.add(prepared.error);
        context.log(`Left out ${molecule.site ?? `structure ${index + 1}`}: ${prepared.error}`);
        return [];
      }
      const minima = prepared.minima.map(({ coordinates, kcal }) => ({ coordinates, kcal }));
      return [{ ...prepared, minima, molecule: atMinimum(molecule, prepared.minima[0]) }];
    });
    if (models.length === 0) throw new NodeFailure([...errors].join(' '));
    return { models };
  },
});
