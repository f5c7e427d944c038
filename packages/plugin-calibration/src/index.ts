import { definePlugin } from '@ccsflow/backend-kit';
import { AnyCalibration } from './calibration/calibration.ts';
import { correct } from './nodes/correct.ts';
import { fitCorrectionNode, fitPotentialNode } from './nodes/fit.ts';
import { instant } from './nodes/instant.ts';
import { plan } from './nodes/plan.ts';
import { probe } from './nodes/probe.ts';

export type { Calibration } from './calibration/calibration.ts';
export { resolveParameters } from './calibration/parameters.ts';
export { checkParameters } from './check-parameters.ts';
export { adapt, FEWEST_SKELETONS, type FitResult } from './fit/adapt.ts';
export type { Validated } from './fit/validate.ts';
export { decodeGeometries, encodeGeometries, packEnsemble, type PackedEnsemble } from './geometries.ts';
export { instantParameters } from './nodes/instant.ts';

export default definePlugin({
  name: 'calibration',
  description: 'Models, parameters and corrections fitted to measured cross sections',
  types: { Calibration: AnyCalibration },
  nodes: { instant, plan, correct, probe, 'fit-potential': fitPotentialNode, 'fit-correction': fitCorrectionNode },
});
