import { definePlugin, ParameterTable } from '@ccsflow/backend-kit';
import { batch } from './nodes/batch.ts';
import { ccs } from './nodes/ccs.ts';
import { ensemble } from './nodes/ensemble.ts';

export { distinctNotes, memberSeed, type CrossSection, type Request } from './calculate.ts';
export { crossSections } from './cross-sections.ts';
export type { Heating } from './fields.ts';
export { kernel } from './kernel/program.ts';
export { readParameters } from './parameter-file.ts';
export { conditions, defaults, Field } from './ports.ts';
export { readMobcalOutput, runMobcal } from './stand-in.ts';

export default definePlugin({
  name: 'mobcal',
  description: 'Collision cross sections by the trajectory method.',
  types: { ParameterTable },
  nodes: { ccs, batch, ensemble },
});
