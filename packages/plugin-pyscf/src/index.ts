import { definePlugin } from '@ccsflow/backend-kit';
import { energy } from './energy.ts';
import { frequencies } from './frequencies.ts';
import { optimize } from './optimize.ts';

export default definePlugin({
  name: 'pyscf',
  description: 'DFT energies, charges, geometries and frequencies through PySCF',
  nodes: { energy, optimize, frequencies },
});
