import { definePlugin } from '@ccsflow/backend-kit';
import { Model } from './model.ts';
import { peaks } from './nodes/peaks.ts';
import { prepare } from './nodes/prepare.ts';
import { sample } from './nodes/sample.ts';
import { shortlist } from './nodes/shortlist.ts';
import { terms } from './nodes/terms.ts';
import { Weights } from './weights.ts';

export type { Model } from './model.ts';
export { shipped, TERMS, type Weights } from './weights.ts';

export default definePlugin({
  name: 'sampler',
  description: "The search for an ion's sites, thermal ensembles and mobility peaks",
  types: { SamplingModel: Model, SamplerWeights: Weights },
  nodes: { prepare, shortlist, sample, terms, peaks },
});
