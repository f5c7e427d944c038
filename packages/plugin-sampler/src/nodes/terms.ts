import { defineNode, described, Molecule, NodeFailure, rdkitProgram, Type, Vector } from '@ccsflow/backend-kit';
import { assignForceField } from '../forcefield/assign.ts';
import { runJob } from '../kernel/jobs.ts';
import { kernel } from '../kernel/program.ts';
import { MMFF94_PAPER } from '../methods.ts';
import { TERMS, type Weights } from '../weights.ts';

export const terms = defineNode({
  description: "The sampler's energy of each geometry, term by term. It is `fixed` plus each term times its weight.",
  version: 1,
  programs: [rdkitProgram, kernel],
  typicalSeconds: 0.05,
  inputs: Type.Object({
    molecule: described(Molecule, 'Its own coordinates are not used.'),
    geometries: Type.Array(Type.Array(Vector), { minItems: 1 }),
  }),
  outputs: Type.Object({
    fixed: Type.Array(Type.Number(), { description: 'For each geometry, the kcal/mol that no weight scales.' }),
    terms: Type.Record(Type.String(), Type.Array(Type.Number()), {
      description: "By a weight's name, each geometry's kcal/mol at a weight of 1.",
    }),
  }),
  methods: () => ({ sentence: 'Force-field energies were split into their terms.', citations: [MMFF94_PAPER] }),
  async run({ molecule, geometries }, context) {
    const atoms = molecule.elements.length;
    const wrong = geometries.findIndex(({ length }) => length !== atoms);
    if (wrong >= 0)
      throw new NodeFailure(`Geometry ${wrong + 1} has ${geometries[wrong]!.length} atoms, and the molecule ${atoms}.`);
    const forceField = await assignForceField(molecule, context);
    const only = (chosen?: string) =>
      Object.fromEntries(TERMS.map((term) => [term, Number(term === chosen)])) as Weights;
    const jobs = [undefined, ...TERMS].map((term) => ({
      molecule,
      terms: forceField.terms,
      weights: only(term),
      geometries,
    }));
    const answers = await Promise.all(jobs.map((job) => runJob('evaluate', job, context)));
    const [fixed = [], ...withTerm] = answers.map((energies) =>
      energies.map(({ kcal }, index) => {
        if (kcal === null) throw new NodeFailure(`Geometry ${index + 1} has atoms on top of each other.`);
        return kcal;
      }),
    );
    const alone = withTerm.map((energies) => energies.map((kcal, index) => kcal - fixed[index]!));
    return { fixed, terms: Object.fromEntries(TERMS.map((term, index) => [term, alone[index]!])) };
  },
});
