import {
  defineNode,
  described,
  Molecule,
  NodeFailure,
  radiusOfGyration,
  rdkitProgram,
  Type,
  Vector,
  withoutResults,
} from '@ccsflow/backend-kit';
import { distance, fragments, neighbours, withDefault } from '@ccsflow/backend-kit';
import { assignForceField } from '../forcefield/assign.ts';
import { runJob } from '../kernel/jobs.ts';
import { kernel } from '../kernel/program.ts';
import { MMFF94_PAPER } from '../methods.ts';
import { Effort, Model, rounded, seedPort } from '../model.ts';
import { freedomsOf, leewayOf, samplePlan } from '../plan.ts';
import { Search } from '../site-estimate.ts';
import { withStereoOf } from '../stereo.ts';
import { energyModelName, shipped, weightsPort } from '../weights.ts';

/** Å. A fragment that is further than this from all other atoms is not bound. */
const BINDING_DISTANCE = 4.5;

export const sample = defineNode({
  description:
    'Draws a thermal ensemble by replica exchange, with every atom free to move, for as long as independent ' +
    "replicas disagree about the ion's size.",
  version: 8,
  programs: [rdkitProgram, kernel],
  typicalSeconds: 0.1,
  inputs: Type.Object({
    model: described(Model, 'From sampler/prepare.'),
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 300, 'Of the ion, in kelvin.'),
    effort: withDefault(Effort, 1, 'Scales the length of the search. Four times the effort halves its error.'),
    seed: seedPort,
    members: Type.Optional(
      Type.Integer({ minimum: 1, maximum: 1000, description: 'How many geometries to give. By default, 8 to 12.' }),
    ),
    minimise: withDefault(Type.Boolean(), true, "If false, `lowest` is the model's own minimum, which saves time."),
    termWeights: weightsPort,
  }),
  outputs: Type.Object({
    lowest: described(Molecule, 'The lowest of the minima at which the replicas ended.'),
    geometries: Type.Array(Type.Array(Vector), {
      description: 'Equally likely geometries that stand for the ensemble, from compact to extended.',
    }),
    molecules: Type.Array(Molecule, { description: "The same, as molecules with the model's partial charges." }),
    weights: Type.Array(Type.Number(), { description: 'Their populations, which are equal.' }),
    search: Search,
    leeway: Type.Number({
      description: "What the trajectories' error may be multiplied by: over 1 for a minor site or an unsettled search.",
    }),
  }),
  methods({ settings: { temperature, termWeights: weights = shipped.weights } }) {
    const start = `A thermal ensemble of each site${temperature ? ` at ${temperature} K` : ''} was drawn`;
    const fitted =
      energyModelName(weights) === shipped.name
        ? 'weights fitted to measured cross sections'
        : 'weights set by the user';
    const sentence = `${start} by Langevin dynamics and Monte Carlo moves with Hamiltonian replica exchange. The energy was MMFF94 with an added term for charge-induced polarisation, and with its torsions, dispersion and electrostatics scaled by ${fitted}.`;
    return { sentence, citations: [MMFF94_PAPER] };
  },
  async run({ model, termWeights: weights, ...wishes }, context) {
    const start = model.molecule.coordinates ?? model.minima[0]!.coordinates;
    const { terms } = await assignForceField(model.molecule, context);
    const plan = samplePlan(start.length, freedomsOf(model.molecule, terms), { ...wishes, minor: model.minor });
    const job = { molecule: withStereoOf(model.molecule, start), terms, weights, plan, geometries: [start] };
    const found = await runJob('sample', job, context);
    if (!found) throw new NodeFailure('The model has no sound geometry with its stereochemistry.');
    const geometries = found.members.map(({ coordinates }) => rounded(coordinates, 2));
    requireBound(model.molecule, geometries);

    const sampling = { method: energyModelName(weights), settings: { ionTemperature: wishes.temperature } };
    const { partialCharges } = model.molecule;
    const structure = { ...withoutResults(model.molecule), sampling };
    const [lowest] = found.minima.toSorted((a, b) => a.kcal - b.kcal);
    return {
      lowest: { ...structure, coordinates: lowest ? rounded(lowest.coordinates) : start },
      geometries,
      molecules: geometries.map((coordinates) => ({
        ...structure,
        coordinates,
        sampling: { ...sampling, radius: radiusOfGyration(coordinates) },
        ...(partialCharges && { partialCharges }),
      })),
      weights: geometries.map(() => 1 / geometries.length),
      search: {
        areas: found.members.map(({ area }) => area),
        meanArea: found.area.mean,
        standardError: found.area.uncertainty,
        rounds: found.rounds,
      },
      leeway: leewayOf(found.area.uncertainty / found.area.mean, model.minor),
    };
  },
});

/** The kernel keeps loose fragments on a leash, which must not be what holds the ion together. */
function requireBound(molecule: Molecule, geometries: Vector[][]): void {
  const parts = fragments(neighbours(molecule));
  if (parts.length === 1) return;
  const areClose = (a: Vector, b: Vector) => distance(a, b) < BINDING_DISTANCE;
  const touches = (part: number[], at: Vector[]) =>
    at.some((other, atom) => !part.includes(atom) && part.some((own) => areClose(other, at[own]!)));
  const apart = geometries.filter((at) => !parts.every((part) => touches(part, at)));
  if (2 * apart.length > geometries.length)
    throw new NodeFailure('The ion falls apart: its fragments do not bind each other.');
}
