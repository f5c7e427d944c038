import { definePlugin } from '@ccsflow/core';
import { Gas } from './gases.ts';
import { Energy, Ion, Member, Molecule } from './molecule.ts';
import { distinct, select } from './nodes/filters.ts';
import { ionizeNode } from './nodes/ionize.ts';
import { boltzmann, lowest, mean, windowMean } from './nodes/reducers.ts';
import { read, smiles, standardiseNode, write } from './nodes/structures.ts';
import { standardFormNode, tautomers } from './nodes/tautomers.ts';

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
    mean,
    lowest,
    'window-mean': windowMean,
  },
});
