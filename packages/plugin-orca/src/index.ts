import { definePlugin, dftNodes, isRefittedForD3, shieldingsNode, type DftBackend } from '@ccsflow/backend-kit';
import { calculate } from './calculate.ts';
import { commonPorts } from './input.ts';
import { orca } from './program.ts';

const backend: DftBackend<typeof commonPorts> = {
  name: 'ORCA',
  citation: { text: 'Neese, F. et al. J. Chem. Phys. 2020, 152, 224108.', doi: '10.1063/5.0004608' },
  continuum: 'CPCM',
  program: orca,
  resources: { cores: 4, memory: 8000 },
  ports: commonPorts,
  version: 1,
  versionFor: (settings) => (isRefittedForD3(settings) ? 2 : undefined),
  calculate,
};

export default definePlugin({
  name: 'orca',
  description: 'DFT energies, charges, geometries, frequencies and shieldings through ORCA',
  nodes: { ...dftNodes(backend), shieldings: shieldingsNode(backend) },
});
