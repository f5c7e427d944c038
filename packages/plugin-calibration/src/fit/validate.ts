import { createHash } from 'node:crypto';
import { Type, type Static } from '@ccsflow/backend-kit';
import { applyCalibration, logCorrection } from '../model/apply.ts';
import type { Calibration, Corrector } from '../model/calibration.ts';
import { widthFeaturesOf, type Features } from '../model/features.ts';
import { domainOf, fitCorrection, fitInterval, fitPotential, shifted, type Computed } from './stages.ts';

const FOLDS = 5;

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

/** The cross sections were computed after `changes` to the potential of `base`, or of a plain table. */
export interface Setting {
  changes: Features;
  base?: Calibration;
}

/** The correction, interval and domain that these standards give. */
export function fitRest(computed: Computed[], setting: Setting): Corrector & Pick<Calibration, 'interval' | 'domain'> {
  const { base } = setting;
  const unseen = splits(computed).flatMap(({ train, test }) => {
    const changes = fitPotential(train, base);
    const corrector = fitCorrection(shifted(train, setting.changes, changes), base);
    return shifted(test, setting.changes, changes).map((one) => ({
      features: widthFeaturesOf(one.ion, one.ccs, corrector.regions),
      target: Math.abs(Math.log(one.measured / one.ccs) - logCorrection(corrector, one.ion, one.ccs)),
    }));
  });
  return {
    ...fitCorrection(computed, base),
    interval: fitInterval(unseen, base),
    domain: domainOf(computed, base),
  };
}

export function crossValidate(computed: Computed[], setting: Setting): Validated[] {
  const validated = splits(computed).flatMap(({ train, test }) => predictUnseen(train, test, setting));
  return validated.sort((a, b) => a.id - b.id);
}

/** Predicts the standards that are marked as held out, from those that share no skeleton with them. */
export function holdOut(computed: Computed[], setting: Setting): Validated[] {
  const test = computed.filter(({ heldOut }) => heldOut);
  const hidden = new Set(test.map(({ skeleton }) => skeleton));
  const train = computed.filter(({ skeleton }) => !hidden.has(skeleton));
  return test.length > 0 && skeletonsOf(train).length >= FOLDS ? predictUnseen(train, test, setting) : [];
}

/** Repeats the whole fit on `train`: the potential, the correction and the interval. */
function predictUnseen(train: Computed[], test: Computed[], { changes: actual, base }: Setting): Validated[] {
  const changes = fitPotential(train, base);
  const fitted = fitRest(shifted(train, actual, changes), { changes, base });
  return shifted(test, actual, changes).map(({ id, ion, before, ccs: uncorrected }) => {
    const { factor, margin } = applyCalibration(fitted, ion, uncorrected);
    const ccs = factor * uncorrected;
    return { id, unfitted: before, uncorrected, ccs, low: ccs / margin, high: ccs * margin };
  });
}

/** Deals the skeletons out in an order that has nothing to do with the table's. */
function splits(computed: Computed[]): { train: Computed[]; test: Computed[] }[] {
  const hashed = skeletonsOf(computed).map((name) => ({ name, key: createHash('sha256').update(name).digest('hex') }));
  hashed.sort((a, b) => (a.key < b.key ? -1 : 1));
  const foldOf = new Map(hashed.map(({ name }, index) => [name, index % FOLDS]));
  return Array.from({ length: Math.min(FOLDS, hashed.length) }, (_, fold) => ({
    train: computed.filter(({ skeleton }) => foldOf.get(skeleton) !== fold),
    test: computed.filter(({ skeleton }) => foldOf.get(skeleton) === fold),
  }));
}

export function skeletonsOf(standards: readonly { skeleton: string }[]): string[] {
  return [...new Set(standards.map(({ skeleton }) => skeleton))];
}
