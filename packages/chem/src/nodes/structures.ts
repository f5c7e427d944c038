import { defineNode, Type } from '@ccsflow/core';
import { Molecule } from '../molecule.ts';
import { fromSmiles } from '../smiles/read.ts';
import { diagnosed } from './diagnosed.ts';

export const smiles = defineNode({
  description: 'Reads a SMILES as it is written.',
  version: 1,
  trivial: true,
  inputs: Type.Object({ smiles: Type.String() }),
  outputs: Type.Object({ molecule: Molecule }),
  run: (inputs) => diagnosed(() => ({ molecule: fromSmiles(inputs.smiles) })),
});
