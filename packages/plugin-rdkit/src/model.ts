import { Molecule, Vector } from '@ccsflow/chem';
import { Type, type Static } from '@ccsflow/core';

const Atom = Type.Integer({ minimum: 0 });
const Numbers = Type.Array(Type.Number());

/** The terms of MMFF94 that change when a bond turns or a fragment moves. Kcal/mol, Å and e. */
export const Terms = Type.Object({
  charges: Numbers,
  ionic: Type.Array(Type.Number(), { description: "The size of each atom's share of the formal charges." }),
  kinds: Type.Array(Atom, { description: "Each atom's row in `contacts`." }),
  contacts: Type.Array(Type.Array(Type.Tuple([Type.Number(), Type.Number()])), {
    description: 'For two kinds of atom, the distance and depth of the van der Waals minimum.',
  }),
  rotors: Type.Array(
    Type.Object({
      bond: Type.Tuple([Atom, Atom]),
      torsions: Type.Array(Type.Tuple([Atom, Atom, Type.Number(), Type.Number(), Type.Number()]), {
        description: 'A neighbour of each end, then V1, V2 and V3.',
      }),
    }),
  ),
});
export type Terms = Static<typeof Terms>;

export const Model = Type.Object(
  {
    molecule: Molecule,
    minima: Type.Array(Type.Object({ coordinates: Type.Array(Vector), kcal: Type.Number() }), { minItems: 1 }),
    terms: Type.Optional(Terms),
  },
  { title: 'SamplingModel', description: 'A structure at its lowest minimum so far, with what rdkit/sample needs.' },
);
export type Model = Static<typeof Model>;
