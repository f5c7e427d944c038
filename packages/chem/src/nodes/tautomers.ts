import { defineNode, Type, withDefault } from '@ccsflow/core';
import { likelyTautomers } from '../graph/tautomers.ts';
import { Molecule } from '../molecule.ts';

export const tautomers = defineNode({
  description:
    'Lists the tautomers that can decide where an ion forms: amides for imidic acids, lactams beside hydroxyazines, ' +
    'and either nitrogen of an azole.',
  version: 1,
  trivial: true,
  inputs: Type.Object({ molecule: Molecule, limit: withDefault(Type.Integer({ minimum: 1 }), 4) }),
  outputs: Type.Object({ molecules: Type.Array(Molecule, { description: 'Likeliest first.' }) }),
  run: ({ molecule, limit }) => ({ molecules: likelyTautomers(molecule).slice(0, limit) }),
});
