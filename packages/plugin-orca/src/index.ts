import { definePlugin, dftNodes, isRefittedForD3 } from '@ccsflow/backend-kit';
import { calculate } from './calculate.ts';
import { commonPorts } from './input.ts';
import { orca } from './program.ts';

export default definePlugin({
  name: 'orca',
  description: 'DFT energies, charges, geometries and frequencies through ORCA',
  nodes: dftNodes({
    name: 'ORCA',
    citation: { text: 'Neese, F. et al. J. Chem. Phys. 2020, 152, 224108.', doi: '10.1063/5.0004608' },
    program: orca,
    resources: { cores: 4, memory: 8000 },
    ports: commonPorts,
    version: 1,
    versionFor: (settings) => (isRefittedForD3(settings) ? 2 : undefined),
    calculate,
  }),
});
