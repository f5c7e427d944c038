import { xtbProgram, type Program } from '@ccsflow/backend-kit';

export const crest: Program = {
  name: 'crest',
  executable: 'crest',
  conda: ['crest=3.0.2', ...xtbProgram.conda!],
  largeStack: true,
  async version(probe) {
    const version = /^ *Version (\d[^\s,]*)/m.exec(await probe(['--version']))?.[1];
    if (version === undefined) throw new Error('it does not print a CREST version');
    return version;
  },
};

/** The site searches call xtb, and so does every search in CREST 2. */
export const needs = { programs: [crest, xtbProgram], resources: { cores: 4, memory: 2000 } };
