import { defineNode, described, Type } from '@ccsflow/core';
import { ionMz } from '../adducts/plan.ts';
import { ionize } from '../ionize/ionize.ts';
import { Molecule } from '../molecule.ts';
import { diagnosed } from './diagnosed.ts';

export const ionizeNode = defineNode({
  description: 'Makes a structure of the ion for each distinct site, likeliest first.',
  version: 3,
  trivial: true,
  inputs: Type.Object({
    molecule: described(Molecule, 'With coordinates, the added atoms are placed too.'),
    adduct: Type.String({ description: 'Such as [M+H]+, [M-2H]2- or [2M+Na]+.' }),
    limit: Type.Optional(Type.Integer({ minimum: 1, description: 'At most this many structures.' })),
    elements: Type.Optional(Type.Array(Type.String(), { description: 'Only sites on these elements.' })),
    atoms: Type.Optional(
      Type.Array(Type.Integer({ minimum: 0 }), { description: 'Only sites on these atoms, numbered from 0.' }),
    ),
  }),
  outputs: Type.Object({ structures: Type.Array(Molecule), mz: Type.Number({ description: 'Monoisotopic.' }) }),
  run: ({ molecule, adduct, ...options }) =>
    diagnosed(() => ({ structures: ionize(molecule, adduct, options), mz: ionMz(molecule, adduct) })),
});
