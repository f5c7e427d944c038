import { definePlugin, dftNodes, shieldingsNode, type DftBackend } from '@ccsflow/backend-kit';
import { calculate } from './calculate.ts';
import { ports } from './input.ts';
import { nwchem } from './program.ts';

const backend: DftBackend<typeof ports> = {
  name: 'NWChem',
  citation: { text: 'Aprà, E. et al. J. Chem. Phys. 2020, 152, 184102.', doi: '10.1063/5.0004997' },
  continuum: 'COSMO',
  program: nwchem,
  resources: { cores: 4, memory: 4000 },
  ports,
  version: 1,
  calculate,
};

export default definePlugin({
  name: 'nwchem',
  description: 'DFT energies, charges, geometries, frequencies and shieldings through NWChem',
  nodes: { ...dftNodes(backend), shieldings: shieldingsNode(backend) },
});
