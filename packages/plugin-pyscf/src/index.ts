import { definePlugin, dftInputs, dftNodes } from '@ccsflow/backend-kit';
import { calculate } from './calculate.ts';
import { pyscf } from './program.ts';
import { versionFor } from './version.ts';

export default definePlugin({
  name: 'pyscf',
  description: 'DFT energies, charges, geometries and frequencies through PySCF',
  nodes: dftNodes({
    name: 'PySCF',
    citation: { text: 'Sun, Q. et al. J. Chem. Phys. 2020, 153, 024109.', doi: '10.1063/5.0006074' },
    optimiser: {
      name: 'geomeTRIC',
      citation: { text: 'Wang, L.-P.; Song, C. J. Chem. Phys. 2016, 144, 214108.', doi: '10.1063/1.4952956' },
    },
    continuum: 'C-PCM',
    program: pyscf,
    resources: { cores: 4, memory: 4000 },
    ports: { ...dftInputs.energy, ...dftInputs.solvent },
    version: 1,
    versionFor,
    calculate,
  }),
});
