import { Type, weightedAverage, type Static } from '@ccsflow/backend-kit';
import type { Features } from '@ccsflow/model/parts';
import { Evidence } from '../ensemble/evidence.ts';
import { parametersFor, stepOf } from './potential.ts';

/** A measured ion's place in a fit. */
export const standardFields = {
  id: Type.Integer({ description: "The caller's number for it." }),
  measured: Type.Number({ exclusiveMinimum: 0, description: 'Å².' }),
  skeleton: Type.String({ description: 'Ions that share it stay on one side of every split.' }),
  heldOut: Type.Boolean({ description: 'Whether it belongs to the source that is also left out as a whole.' }),
};

export const Standard = Type.Object({ ...standardFields, ...Evidence.properties, weights: Type.Array(Type.Number()) });
export type Standard = Static<typeof Standard>;

/** What mobcal/batch gave for each standard. */
export const Batches = Type.Array(Type.Array(Type.Array(Type.Number({ exclusiveMinimum: 0 }))));
type Batches = Static<typeof Batches>;

export interface Observation extends Standard {
  /** With the potential that the fit starts from. */
  before: number;
  /** Of the cross section's logarithm against each parameter's. */
  slopes: Features;
}

export function observationsOf(standards: Standard[], before: Batches, probes: Batches): Observation[] {
  return standards.map((standard, index) => {
    const [centre, ...changed] = probes[index]![0]! as [number, ...number[]];
    const slopes = parametersFor(standard.ion.elements).map((name, k) => [
      name,
      Math.log(changed[k]! / centre) / stepOf(name),
    ]);
    const average = weightedAverage(before[index]!.flat(), standard.weights).mean;
    return { ...standard, before: average, slopes: Object.fromEntries(slopes) as Features };
  });
}
