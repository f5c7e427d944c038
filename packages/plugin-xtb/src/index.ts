import { definePlugin } from '@ccsflow/backend-kit';
import { energy } from './energy.ts';
import { frequencies } from './frequencies.ts';
import { optimize } from './optimize.ts';

export default definePlugin({
  name: 'xtb',
  description: 'Semi-empirical energies, charges, geometries and frequencies through xtb',
  nodes: { energy, optimize, frequencies },
});
