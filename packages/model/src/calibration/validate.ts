import { Type, type Static } from '@ccsflow/base';
import { boundsOf, type Estimate } from '../interval/estimate.ts';
import { FOLDS, folds, leaveOut, skeletonsOf, type Split } from '../statistics/folds.ts';

/** A standard as predicted by a fit that saw no ion of its skeleton. */
export const Validated = Type.Object({
  id: Type.Integer(),
  unfitted: Type.Number({ description: 'With the potential that the fit started from, and no correction.' }),
  uncorrected: Type.Number(),
  ccs: Type.Number(),
  low: Type.Number(),
  high: Type.Number(),
});
export type Validated = Static<typeof Validated>;

export interface Placed {
  id: number;
  skeleton: string;
  heldOut: boolean;
}

/** Repeats a whole fit on the split's training rows, and predicts its test rows in their order. */
export type Refit<Row> = (split: Split<Row>) => { estimate: Estimate; unfitted: number; uncorrected: number }[];

export function crossValidate<Row extends Placed>(rows: readonly Row[], refit: Refit<Row>): Validated[] {
  return folds(rows)
    .flatMap((split) => validated(split, refit))
    .sort((a, b) => a.id - b.id);
}

/** Predicts the standards that are marked as held out, from those that share no skeleton with them. */
export function holdOut<Row extends Placed>(rows: readonly Row[], refit: Refit<Row>): Validated[] {
  const split = leaveOut(rows, ({ heldOut }) => heldOut);
  return split.test.length > 0 && skeletonsOf(split.train).length >= FOLDS ? validated(split, refit) : [];
}

function validated<Row extends Placed>(split: Split<Row>, refit: Refit<Row>): Validated[] {
  return refit(split).map(({ estimate, ...values }, at) => {
    return { id: split.test[at]!.id, ...values, ccs: estimate.ccs, ...boundsOf(estimate) };
  });
}
