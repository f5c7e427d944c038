import { defineNode, described, ionMz, Molecule, rankedIons, Type } from '@ccsflow/backend-kit';
import { diagnosed } from './diagnosed.ts';

export const ionizeNode = defineNode({
  description: 'Makes a structure of the ion for each distinct site, likeliest first.',
  version: 6,
  trivial: true,
  inputs: Type.Object({
    molecule: described(Molecule, 'With coordinates, the added atoms are placed too.'),
    adduct: Type.String({ description: 'Such as [M+H]+, [M-2H]2- or [2M+Na]+.' }),
    limit: Type.Optional(Type.Integer({ minimum: 1, description: 'At most this many structures.' })),
    elements: Type.Optional(Type.Array(Type.String(), { description: 'Only sites on these elements.' })),
    atoms: Type.Optional(
      Type.Array(Type.Integer({ minimum: 0 }), { description: 'Only sites on these atoms, numbered from 0.' }),
    ),
    window: Type.Optional(
      Type.Number({
        minimum: 0,
        description: 'Only sites whose estimated affinity is within this many kcal/mol of the best.',
      }),
    ),
    saltBridges: Type.Optional(
      Type.Boolean({
        description: 'For a metal adduct of a molecule with an acid and a strong base, also the zwitterion.',
      }),
    ),
    minorPeaks: Type.Optional(
      Type.Boolean({
        description: 'Also the site that is favoured in solution and a basic ring carbon, beyond `limit` and `window`.',
      }),
    ),
  }),
  outputs: Type.Object({
    structures: Type.Array(Molecule),
    mz: Type.Number({ description: 'Monoisotopic.' }),
    affinities: Type.Array(Type.Number(), {
      description: 'For each structure, in kcal/mol, as estimated from functional groups. The highest is likeliest.',
    }),
    favouredInSolution: Type.Array(Type.Boolean(), {
      description:
        'For each structure, by estimated pKa. Only one proton on a real base, or from a real acid, has such a site.',
    }),
  }),
  methods: ({ settings: { limit, window, elements, minorPeaks } }) => {
    const clauses = [
      'Each ion was built at its distinct sites',
      elements?.length && `on ${elements.join(' or ')} only`,
      limit && `of which at most ${limit} were kept by the affinities of their functional groups`,
      window !== undefined && `within an estimated ${window} kcal/mol of the best`,
      minorPeaks && 'and also at the site that is favoured in solution and at a basic ring carbon, if any',
    ];
    return { sentence: `${clauses.filter(Boolean).join(', ')}.` };
  },
  run({ molecule, adduct, ...options }) {
    const ions = diagnosed(() => rankedIons(molecule, adduct, options));
    return {
      structures: ions.map((ion) => ion.molecule),
      mz: ionMz(molecule, adduct),
      affinities: ions.map(({ affinity }) => Math.round(affinity * 10) / 10),
      favouredInSolution: ions.map((ion) => ion.favouredInSolution),
    };
  },
});
