import { definePlugin } from '@ccsflow/backend-kit';
import { energy } from './energy.ts';

export default definePlugin({
  name: 'tblite',
  description: 'GFN2-xTB energies and charges from a process that stays warm',
  nodes: { energy },
});
