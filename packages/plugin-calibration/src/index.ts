import { definePlugin } from '@ccsflow/backend-kit';
import { Calibration } from './model/calibration.ts';
import { correct } from './nodes/correct.ts';
import { fitCorrectionNode, fitPotentialNode } from './nodes/fit.ts';
import { plan } from './nodes/plan.ts';
import { probe } from './nodes/probe.ts';

export type { Validated } from './fit/validate.ts';
export { decodeGeometries, encodeGeometries, packEnsemble, type PackedEnsemble } from './geometries.ts';
export type { Calibration } from './model/calibration.ts';
export { resolveParameters } from './model/parameters.ts';
export { FEWEST_SKELETONS } from './nodes/fit.ts';

export default definePlugin({
  name: 'calibration',
  description: 'Parameters and corrections fitted to measured cross sections',
  types: { Calibration },
  nodes: { plan, correct, probe, 'fit-potential': fitPotentialNode, 'fit-correction': fitCorrectionNode },
});
