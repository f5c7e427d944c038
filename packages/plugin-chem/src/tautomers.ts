import {
  defineNode,
  likelyTautomers,
  Molecule,
  standardForm,
  standardIon,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import { diagnosed } from './diagnosed.ts';

export const tautomers = defineNode({
  description:
    'Lists the tautomers that can decide where an ion forms: amides for imidic acids, lactams beside hydroxyazines, ' +
    'and either nitrogen of an azole.',
  version: 2,
  trivial: true,
  inputs: Type.Object({ molecule: Molecule, limit: withDefault(Type.Integer({ minimum: 1 }), 4) }),
  outputs: Type.Object({ molecules: Type.Array(Molecule, { description: 'Likeliest first.' }) }),
  methods: ({ settings: { limit } }) => ({
    sentence: `Likely tautomers were enumerated${limit ? `, ${limit} at most` : ''}.`,
  }),
  run: ({ molecule, limit }) => ({ molecules: likelyTautomers(molecule).slice(0, limit) }),
});

export const standardFormNode = defineNode({
  description:
    'Gives the one structure that stands for all tautomers, resonance forms and mirror images of a molecule.',
  version: 2,
  trivial: true,
  inputs: Type.Object({
    molecule: Molecule,
    adduct: Type.Optional(Type.String({ description: 'With it, all the ways to write one ion become one too.' })),
  }),
  outputs: Type.Object({
    molecule: Molecule,
    adduct: Type.String({ description: 'What makes the same ion from this molecule. Empty if none was given.' }),
    mirrored: Type.Boolean({ description: 'Whether it is the other enantiomer, whose cross section is the same.' }),
  }),
  run({ molecule, adduct }) {
    if (adduct === undefined) return { ...standardForm(molecule), adduct: '' };
    const ion = diagnosed(() => standardIon({ molecule, adduct }));
    return { ...standardForm(ion.molecule), adduct: ion.adduct };
  },
  methods: () => ({
    sentence:
      'The tautomer was chosen by rule where a hydrogen can move between N, O and S, and enantiomers were computed as one.',
  }),
});
