import { defineNode, Molecule, relaxed, Type } from '@ccsflow/backend-kit';
import { conformerArguments, conformerPorts } from './input.ts';
import { conformerMethods } from './methods.ts';
import { needs } from './program.ts';
import { search, searchPorts } from './search.ts';

export const conformers = defineNode({
  description: 'Searches for conformers by metadynamics. Two searches never give quite the same ensemble.',
  version: 1,
  // Version 1 did not succeed in switching the check off.
  versionFor: ({ topologyCheck }) => (topologyCheck ? undefined : 2),
  inputs: Type.Object(conformerPorts),
  outputs: Type.Object({
    conformers: Type.Array(Molecule, { description: 'With energies, lowest first.' }),
    ...searchPorts,
  }),
  ...needs,
  typicalSeconds: 900,
  methods: conformerMethods,
  async run(settings, context) {
    const { structures, ...record } = await search(context, settings, {
      args: conformerArguments(settings),
      ensemble: 'crest_conformers.xyz',
      toMolecule: (frame) => relaxed(settings.molecule, frame),
    });
    return { conformers: structures, ...record };
  },
});
