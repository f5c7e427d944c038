import { fileURLToPath } from 'node:url';
import { Molecule, Vector } from '@ccsflow/chem';
import { defineNode, described, Type, withDefault } from '@ccsflow/core';
import { Seed } from './minimum.ts';
import { Model } from './model.ts';
import type { Ensemble } from './sampler/ensemble.ts';

// Sampling takes up to seconds of arithmetic, which must not hold up the engine's event loop.
const sampler = fileURLToPath(new URL('../../../dist/sampler.js', import.meta.url));

export const sample = defineNode({
  description:
    'Draws a thermal ensemble by parallel-tempering Monte Carlo over torsions and loose fragments, with MMFF94 and ' +
    'the polarisation that the charge induces.',
  version: 1,
  typicalSeconds: 0.5,
  inputs: Type.Object({
    model: described(Model, 'From rdkit/prepare.'),
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 300, 'Of the ion, in kelvin.'),
    effort: withDefault(Type.Number({ exclusiveMinimum: 0 }), 1, 'Scales the number of moves.'),
    seed: Seed,
  }),
  outputs: Type.Object({
    lowest: described(Molecule, 'The lowest structure found.'),
    geometries: Type.Array(Type.Array(Vector), {
      description: 'Equally likely geometries that stand for the ensemble, from compact to extended.',
    }),
  }),
  async run(inputs, context) {
    const { stdout } = await context.exec(process.execPath, ['--single-threaded-gc', sampler], {
      stdin: JSON.stringify(inputs),
    });
    const { lowest, geometries } = JSON.parse(stdout) as Ensemble;
    const { energy, partialCharges, ...molecule } = inputs.model.molecule;
    return { lowest: { ...molecule, coordinates: lowest }, geometries };
  },
});
