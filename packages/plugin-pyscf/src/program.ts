import type { Program } from '@ccsflow/backend-kit';

const ASK_VERSION = 'import dftd3.interface, geometric, pyscf; print("PySCF", pyscf.__version__)';

export const pyscf: Program = {
  name: 'pyscf',
  executable: 'python3',
  conda: ['pyscf=2.14', 'geometric=1.1', 'dftd3-python=1.6', 'python=3.12'],
  async version(probe) {
    const version = /^PySCF (\S+)/m.exec(await probe(['-c', ASK_VERSION]))?.[1];
    if (version === undefined) throw new Error('this Python has no PySCF');
    return version;
  },
};
