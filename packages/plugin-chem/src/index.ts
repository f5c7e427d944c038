import { definePlugin, Energy, Gas, Ion, Member, Molecule } from '@ccsflow/backend-kit';
import { distinct, select } from './filters.ts';
import { ionizeNode } from './ionize.ts';
import { boltzmann, boltzmannLists, lowest, mean, windowMean } from './reducers.ts';
import { shifts } from './shifts.ts';
import { spectrum } from './spectrum.ts';
import { read, smiles, standardiseNode, write } from './structures.ts';
import { standardFormNode, tautomers } from './tautomers.ts';

export default definePlugin({
  name: 'chem',
  description: 'Structures, ions and averages over ensembles.',
  types: { Molecule, Ion, Energy, Member, Gas },
  nodes: {
    smiles,
    read,
    write,
    standardise: standardiseNode,
    'standard-form': standardFormNode,
    tautomers,
    ionize: ionizeNode,
    select,
    distinct,
    boltzmann,
    'boltzmann-lists': boltzmannLists,
    mean,
    lowest,
    'window-mean': windowMean,
    shifts,
    spectrum,
  },
});
