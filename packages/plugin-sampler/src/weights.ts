import { readFileSync } from 'node:fs';
import { Type, withDefault, type Static } from '@ccsflow/backend-kit';

const weight = (description: string) => Type.Number({ minimum: 0, maximum: 10, description });

/** What each fitted term of the energy is multiplied by. The kernel reads them in this order. */
export const Weights = Type.Object(
  {
    torsions: weight('About single bonds.'),
    greasyDispersion: weight('The van der Waals attraction between saturated carbons and their hydrogens.'),
    otherDispersion: weight('That between other atoms.'),
    hydrogenBonds: weight('Between the partial charges of polar bonds.'),
    chargeSolvation: weight('Between those and a formal charge.'),
    ionPairs: weight('Between formal charges.'),
    polarisation: weight('Between the net charge and the dipoles that it induces.'),
  },
  { title: 'SamplerWeights', additionalProperties: false },
);
export type Weights = Static<typeof Weights>;

export const TERMS = Object.keys(Weights.properties) as (keyof Weights)[];

interface WeightsFile {
  version: 1;
  /** A correction is applied only to ensembles of the name that it was fitted to, so new weights need a new name. */
  name: string;
  weights: Weights;
}

const shippedFile = new URL('../data/weights.json', import.meta.url);
export const shipped = JSON.parse(readFileSync(shippedFile, 'utf8')) as WeightsFile;

/** As a port's default, the shipped weights are part of every cache key. */
export const weightsPort = withDefault(Weights, shipped.weights, 'Of the energy terms. The default ones are fitted.');

/** What an ensemble says of the energy that it was drawn from. */
export function energyModelName(weights: Weights): string {
  if (TERMS.every((term) => weights[term] === shipped.weights[term])) return shipped.name;
  return `MMFF94 with the weights ${TERMS.map((term) => weights[term]).join(', ')}`;
}
