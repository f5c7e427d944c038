import { folds, type Features, type OwnCorrection, type Refit } from '@ccsflow/model/parts';
import { applyOwnCorrection, logCorrection } from './apply.ts';
import { widthFeaturesOf } from './features.ts';
import { domainOf, fitCorrection, fitInterval, fitPotential, shifted, type Recomputed } from './stages.ts';

/** The correction that these standards give. Their cross sections were computed after `actual` changes to the potential. */
export function fitOwnCorrection(standards: Recomputed[], actual: Features): OwnCorrection {
  const unseen = folds(standards).flatMap(({ train, test }) => {
    const changes = fitPotential(train);
    const corrector = fitCorrection(shifted(train, actual, changes));
    return shifted(test, actual, changes).map((one) => ({
      features: widthFeaturesOf(one.ion, one.ccs, corrector.regions),
      target: Math.abs(Math.log(one.measured / one.ccs) - logCorrection(corrector, one.ion, one.ccs)),
    }));
  });
  const { provenance } = standards[0]!;
  return { ...fitCorrection(standards), interval: fitInterval(unseen), domain: domainOf(standards), provenance };
}

/** Fits the potential too again, to first order. */
export function refitAfresh(actual: Features): Refit<Recomputed> {
  return ({ train, test }) => {
    const changes = fitPotential(train);
    const own = fitOwnCorrection(shifted(train, actual, changes), changes);
    return shifted(test, actual, changes).map(({ ion, before, ccs }) => {
      return { estimate: applyOwnCorrection(own, ion, ccs), unfitted: before, uncorrected: ccs };
    });
  };
}
