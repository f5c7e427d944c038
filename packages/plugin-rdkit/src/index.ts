import { definePlugin } from '@ccsflow/backend-kit';
import { conformers } from './conformers.ts';
import { embed } from './embed.ts';
import { fromInchi, toInchi } from './inchi.ts';
import { optimize } from './optimize.ts';

export default definePlugin({
  name: 'rdkit',
  description: 'Embedding, force fields and InChI through RDKit',
  nodes: { embed, optimize, conformers, 'from-inchi': fromInchi, 'to-inchi': toInchi },
});
