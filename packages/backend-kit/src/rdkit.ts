import type { Program } from '@ccsflow/core';

// Older releases lack calls that the drivers make.
const askVersion = `
import numpy, rdkit.Chem
rdkit.Chem.Conformer.SetPositions
print("RDKit", rdkit.__version__)`;

/** A Python that has RDKit. */
export const rdkitProgram: Program = {
  name: 'rdkit',
  executable: 'python3',
  conda: ['rdkit=2026.09.1', 'python=3.13'],
  async version(probe) {
    const version = /^RDKit (\S+)/m.exec(await probe(['-c', askVersion]))?.[1];
    if (version === undefined) throw new Error('this Python has no RDKit');
    return version;
  },
};
