import { definePlugin } from '@ccsflow/backend-kit';
import { AnyCalibration } from '@ccsflow/model';
import { correct } from './nodes/correct.ts';
import { fitCorrectionNode, fitPotentialNode } from './nodes/fit.ts';
import { instantNode } from './nodes/instant.ts';
import { plan } from './nodes/plan.ts';
import { potential } from './nodes/potential.ts';
import { probe } from './nodes/probe.ts';

export { resolveParameters } from './correction/parameters.ts';
export { changedTable } from './afresh/potential.ts';
export { checkParameters } from './check-parameters.ts';
export { decodeGeometries, encodeGeometries, packEnsemble, type PackedEnsemble } from './ensemble/geometries.ts';

export default definePlugin({
  name: 'calibration',
  description: 'Models, parameters and corrections fitted to measured cross sections',
  types: { Calibration: AnyCalibration },
  nodes: {
    instant: instantNode,
    potential,
    plan,
    correct,
    probe,
    'fit-potential': fitPotentialNode,
    'fit-correction': fitCorrectionNode,
  },
});
