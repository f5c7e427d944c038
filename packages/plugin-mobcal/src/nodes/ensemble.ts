import { Molecule } from '@ccsflow/chem';
import { defineNode, NodeFailure, Type } from '@ccsflow/core';
import { calculate, distinctNotes } from '../calculate.ts';
import { kernel } from '../kernel/program.ts';
import { conditions, notes, parameters } from '../ports.ts';

/** Even a member of no weight gets a CCS that is worth showing. */
const MEMBER_PRECISION_MAX = 2;

export const ensemble = defineNode({
  description:
    'The weighted mean cross section of several geometries, for the cost of about one. ' +
    '`precision` and `trajectories` are for the mean, and each member gets a share in proportion to its weight.',
  version: 1,
  inputs: Type.Object({
    molecules: Type.Array(Molecule, { minItems: 1, description: 'With coordinates and partial charges.' }),
    weights: Type.Optional(Type.Array(Type.Number({ minimum: 0 }), { description: 'Equal if left out.' })),
    ...conditions,
    parameters,
  }),
  outputs: Type.Object({
    values: Type.Array(Type.Number(), { description: "Each member's CCS, in Å²." }),
    mean: Type.Number({ description: 'Å².' }),
    stderr: Type.Number({ description: 'The standard error of the mean, in Å².' }),
    notes,
  }),
  programs: [kernel],
  typicalSeconds: 0.3,
  async run({ molecules, weights = molecules.map(() => 1), ...inputs }, context) {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (weights.length !== molecules.length || total === 0) {
      throw new NodeFailure(
        `Expected ${molecules.length} weights, not all 0; got ${weights.length} that sum to ${total}.`,
      );
    }
    const share = (index: number): number => (weights[index] ?? 0) / total;
    const requests = molecules.map((molecule, index) => ({
      ...inputs,
      molecule,
      precision: Math.min(inputs.precision / Math.sqrt(share(index)), Math.max(inputs.precision, MEMBER_PRECISION_MAX)),
      trajectories: inputs.trajectories && Math.max(1, Math.ceil(inputs.trajectories * share(index))),
      // With one seed for all, similar members would err alike, and their errors would not average out.
      seed: inputs.seed + 1_000_003 * index,
    }));
    const results = await calculate(requests, context);
    return {
      values: results.map(({ ccs }) => ccs),
      mean: results.reduce((sum, { ccs }, index) => sum + share(index) * ccs, 0),
      stderr: Math.hypot(...results.map(({ stderr }, index) => share(index) * stderr)),
      notes: distinctNotes(results),
    };
  },
});
