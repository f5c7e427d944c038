import { definePlugin } from '@ccsflow/backend-kit';
import { energy } from './energy.ts';
import { optimize } from './optimize.ts';

export default definePlugin({
  name: 'xtb',
  description: 'Semi-empirical energies, charges and geometries through xtb',
  nodes: { energy, optimize },
});
