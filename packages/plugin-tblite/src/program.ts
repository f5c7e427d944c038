import type { Program } from '@ccsflow/backend-kit';

const askVersion = `
import tblite.interface, tblite.library
print("tblite", ".".join(map(str, tblite.library.get_version())))`;

/** A Python that has tblite. */
export const tbliteProgram: Program = {
  name: 'tblite',
  executable: 'python3',
  conda: ['tblite-python=0.7.0', 'python=3.12'],
  async version(probe) {
    const version = /^tblite (\S+)/m.exec(await probe(['-c', askVersion]))?.[1];
    if (version === undefined) throw new Error('this Python has no tblite');
    return version;
  },
};
