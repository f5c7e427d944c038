import { definePlugin } from '@ccsflow/core';
import { conformers } from './conformers.ts';
import { embed } from './embed.ts';
import { fromInchi, toInchi } from './inchi.ts';
import { Model } from './model.ts';
import { optimize } from './optimize.ts';
import { pool } from './pool.ts';
import { prepare } from './prepare.ts';
import { sample } from './sample.ts';
import { shortlist } from './shortlist.ts';

export default definePlugin({
  name: 'rdkit',
  description: 'Embedding, force fields, thermal ensembles and InChI through RDKit',
  types: { SamplingModel: Model },
  nodes: {
    embed,
    optimize,
    conformers,
    prepare,
    shortlist,
    sample,
    pool,
    'from-inchi': fromInchi,
    'to-inchi': toInchi,
  },
});
