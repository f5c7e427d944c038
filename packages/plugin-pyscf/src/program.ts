import type { Program } from '@ccsflow/backend-kit';

const ASK_VERSIONS = `import dftd3.interface, geometric, pyscf
print("PySCF", pyscf.__version__, geometric.__version__, dftd3.__version__)`;

/** Results that are cached under PySCF's version alone were made with these, so with these it still stands alone. */
const USUAL_HELPERS = 'geomeTRIC 1.1.1, dftd3 1.6.0';

export const pyscf: Program = {
  name: 'pyscf',
  executable: 'python3',
  conda: ['pyscf=2.14', 'geometric=1.1', 'dftd3-python=1.6', 'python=3.12'],
  async version(probe) {
    const [, version, geometric, dftd3] = /^PySCF (\S+) (\S+) (\S+)/m.exec(await probe(['-c', ASK_VERSIONS])) ?? [];
    if (version === undefined) throw new Error('this Python has no PySCF');
    const helpers = `geomeTRIC ${geometric}, dftd3 ${dftd3}`;
    return helpers === USUAL_HELPERS ? version : `${version} (${helpers})`;
  },
};
