import { definePlugin } from '@ccsflow/core';
import { Calibration } from './model/calibration.ts';
import { correct } from './nodes/correct.ts';
import { plan } from './nodes/plan.ts';

export default definePlugin({
  name: 'calibration',
  description: 'Parameters and corrections fitted to measured cross sections',
  types: { Calibration },
  nodes: { plan, correct },
});
