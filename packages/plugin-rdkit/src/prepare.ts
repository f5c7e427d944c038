import { Molecule } from '@ccsflow/chem';
import { defineNode, NodeFailure, Type, withDefault } from '@ccsflow/core';
import { askRdkit, rdkit } from './driver.ts';
import { atMinimum, Seed, type Minimum } from './minimum.ts';
import { Model, type Terms } from './model.ts';

type Prepared = { minima: [Minimum, ...Minimum[]]; terms?: Terms } | { error: string };

export const prepare = defineNode({
  description: 'Embeds and minimises the candidate structures of one ion, ready for rdkit/sample. Python starts once.',
  version: 1,
  programs: [rdkit],
  typicalSeconds: 1,
  inputs: Type.Object({
    molecules: Type.Array(Molecule, { minItems: 1, description: 'Coordinates, where given, are one more start.' }),
    effort: withDefault(Type.Number({ exclusiveMinimum: 0 }), 1, 'Scales the number of starts.'),
    seed: Seed,
  }),
  outputs: Type.Object({
    models: Type.Array(Model, { description: 'In order, without those that have no 3D geometry.' }),
  }),
  async run(inputs, context) {
    const reply = await askRdkit<{ models: Prepared[] }>(context, 'prepare', inputs);
    const errors = new Set<string>();
    const models = reply.models.flatMap((prepared, index): Model[] => {
      const molecule = inputs.molecules[index]!;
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
