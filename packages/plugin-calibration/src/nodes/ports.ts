import { Type } from '@ccsflow/backend-kit';

export const calibrationOutput = Type.String({
  description: "What produced the number: a shipped model, a laboratory's calibration, or `none`.",
});
