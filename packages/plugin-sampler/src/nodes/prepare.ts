import {
  defineNode,
  KCAL_PER_HARTREE,
  Molecule,
  NodeFailure,
  rdkitProgram,
  Type,
  withoutResults,
} from '@ccsflow/backend-kit';
import { withDefault, type Context } from '@ccsflow/backend-kit';
import { chooseCandidates, type Candidate } from '../candidates.ts';
import { assignForceField } from '../forcefield/assign.ts';
import { runJob } from '../kernel/jobs.ts';
import { kernel } from '../kernel/program.ts';
import { genericTermsNote, MMFF94_PAPER } from '../methods.ts';
import { Effort, Model, rounded, seedPort } from '../model.ts';
import { foldPlan, freedomsOf, type FoldWishes } from '../plan.ts';
import { withStereoLike } from '../stereo.ts';
import { energyModelName, weightsPort, type Weights } from '../weights.ts';

const NO_GEOMETRY =
  'No 3D geometry has these rings and this stereochemistry. Check the stereocentres of bridged or fused rings.';

export const prepare = defineNode({
  description: 'Embeds and folds the candidate structures of one ion, so that their energies can be compared.',
  version: 9,
  programs: [rdkitProgram, kernel],
  typicalSeconds: 0.05,
  inputs: Type.Object({
    molecules: Type.Array(Type.Array(Molecule), {
      description: 'Lists of structures, such as the sites of each tautomer. Coordinates are one more start.',
    }),
    affinities: Type.Optional(Type.Array(Type.Number(), { description: 'From chem/ionize, for the first list.' })),
    favouredInSolution: Type.Optional(Type.Array(Type.Boolean(), { description: 'Likewise.' })),
    limit: withDefault(
      Type.Integer({ minimum: 1 }),
      6,
      'Only this many distinct ones are prepared, and the one that is favoured in solution. A large ion gets fewer.',
    ),
    effort: withDefault(Effort, 1, 'Scales the length of the folding.'),
    seed: seedPort,
    termWeights: weightsPort,
  }),
  outputs: Type.Object({
    models: Type.Array(Model, { description: 'In order, without those that have no 3D geometry.' }),
    alone: Type.Boolean({ description: 'There is only one model, so it needs charges but no energy.' }),
    notes: Type.Array(Type.String(), { description: 'Names each structure that was left out.' }),
  }),
  methods({ outputs: { models }, programs }) {
    return {
      sentence: `Each candidate site was embedded, annealed and minimised, with MMFF94 parameters assigned by RDKit ${programs.rdkit}.`,
      citations: [MMFF94_PAPER],
      approximation: genericTermsNote(models),
    };
  },
  async run({ limit, effort, seed, termWeights: weights, ...lists }, context) {
    const models: Model[] = [];
    const notes: string[] = [];
    const candidates = chooseCandidates(lists, limit);
    const settings = { effort, seed, weights, alone: candidates.length === 1 };
    for (const [index, candidate] of candidates.entries()) {
      const model = await fold(candidate, models[0]?.molecule, settings, context);
      if (model) models.push(model);
      else notes.push(`Left out ${candidate.molecule.site ?? `structure ${index + 1}`}: it has no 3D geometry.`);
    }
    if (models.length === 0) throw new NodeFailure(NO_GEOMETRY);
    return { models, alone: models.length === 1, notes };
  },
});

/** Undefined if the candidate has no geometry. `sibling` is a site of the same ion that has one. */
async function fold(
  candidate: Candidate,
  sibling: Molecule | undefined,
  { weights, ...wishes }: FoldWishes & { weights: Weights },
  context: Context,
): Promise<Model | undefined> {
  const { molecule } = candidate;
  const { terms, genericElements } = await assignForceField(molecule, context);
  const plan = foldPlan(molecule.elements.length, freedomsOf(molecule, terms), wishes);
  const geometries = molecule.coordinates ? [molecule.coordinates] : [];
  const job = { molecule: sibling ? withStereoLike(molecule, sibling) : molecule, terms, weights, plan, geometries };
  const minima = await runJob('fold', job, context);
  const [lowest] = minima.toSorted((a, b) => a.kcal - b.kcal);
  if (!lowest) return undefined;
  const coordinates = rounded(lowest.coordinates);
  const energy = { value: lowest.kcal / KCAL_PER_HARTREE, method: energyModelName(weights) };
  return {
    ...candidate,
    molecule: { ...withoutResults(molecule), coordinates, energy },
    minima: [{ coordinates, kcal: lowest.kcal }],
    ...(genericElements.length > 0 && { genericElements }),
  };
}
