// What a fit needs of the models' insides. plugin-calibration and training/ import it.
export { checkEnough } from './calibration/adapt.ts';
export { calibrationName, onLaboratoryScale, potentialOf } from './calibration/apply.ts';
export { Correction, Domain, Interval, OwnCorrection, type Corrector } from './calibration/calibration.ts';
export { crossValidate, holdOut, type Refit } from './calibration/validate.ts';
export { atomTypes } from './descriptors/atom-types.ts';
export { backboneOf, type HeavyAtom } from './descriptors/backbone.ts';
export { classesOf } from './descriptors/classes.ts';
export { profileOf, type Profile } from './descriptors/profile.ts';
export { subjectOfIon, subjectOfParent } from './descriptors/subject.ts';
export { familyOf, namedCode, type Family, type Terms } from './descriptors/terms.ts';
export { isTooLarge } from './interval/domain.ts';
export { boundsOf, unlikeNotes, withSamplingError, type Estimate } from './interval/estimate.ts';
export type { Familiar } from './interval/familiarity.ts';
export { widthFeaturesOf } from './interval/width.ts';
export {
  CONSTANT,
  LIPID_SCALE,
  pointOf,
  TRENDS,
  valueAt,
  type Basis,
  type Point,
  type Regression,
} from './regression/regression.ts';
export { Space, type LengthScales } from './regression/space.ts';
export { fitScale } from './scale/fit.ts';
export { TYPICAL_CCS } from './scale/scale.ts';
export { conformalFactor, COVERAGE } from './statistics/coverage.ts';
export { brief, briefValues, clamp, dot, type Features } from './statistics/features.ts';
export { FOLDS, folds, leaveOut, type Split } from './statistics/folds.ts';
export { quantileRidge, robustRidge, type Example } from './statistics/ridge.ts';
export {
  blended,
  estimateFromEnsemble,
  holdingPhysics,
  trustFeaturesOf,
  twoEstimatesOf,
  type Blend,
  type TwoEstimates,
} from './tiers/fast.ts';
export {
  graphEstimateOf,
  imitationShareOf,
  MAIN_GAS,
  refusalOf,
  ROOM_TEMPERATURE,
  withInterval,
  type GraphEstimate,
  type InstantModel,
  type TierValue,
  type Uncertainty,
} from './tiers/instant.ts';
export { Provenance, provenanceDifference, provenanceOf } from './tiers/provenance.ts';
export { SHIPPED_POTENTIALS } from './tiers/shipped.ts';
