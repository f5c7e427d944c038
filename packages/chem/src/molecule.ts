import { Type, type Static } from '@ccsflow/base';

const Atom = Type.Integer({ minimum: 0 });
const closed = { additionalProperties: false };

export const Vector = Type.Tuple([Type.Number(), Type.Number(), Type.Number()]);
export type Vector = Static<typeof Vector>;

export const Energy = Type.Object(
  {
    value: Type.Number({ description: 'Hartree.' }),
    method: Type.String({ description: 'Energies of different methods are never compared.' }),
  },
  { title: 'Energy', ...closed },
);
export type Energy = Static<typeof Energy>;

/** How a member of an ensemble was drawn. A node that moves the atoms drops it. */
export const Sampling = Type.Object(
  {
    method: Type.String({ description: 'The sampler and its energy model.' }),
    settings: Type.Record(Type.String(), Type.Union([Type.Number(), Type.String()]), {
      description: 'Those that change what the ensemble converges to, such as its temperature.',
    }),
    radius: Type.Optional(
      Type.Number({ description: 'Of gyration as drawn, in Å. It shows if the atoms have moved since.' }),
    ),
    replica: Type.Optional(
      Type.Integer({ minimum: 0, description: 'Members of different replicas are independent of each other.' }),
    ),
  },
  { title: 'Sampling', ...closed },
);
export type Sampling = Static<typeof Sampling>;

/** Every hydrogen is an atom. Atoms are numbered from 0, and each per-atom list is in the order of `elements`. */
export const Molecule = Type.Object(
  {
    elements: Type.Array(Type.String(), { minItems: 1 }),
    bonds: Type.Array(Type.Tuple([Atom, Atom, Type.Integer({ minimum: 1, maximum: 3 })]), {
      description: 'Two atoms and the order, in a Kekulé structure. An attached ion is a fragment of its own.',
    }),
    formalCharges: Type.Array(Type.Integer()),
    charge: Type.Integer({ description: 'The total. It also holds where a file gave no formal charges.' }),
    multiplicity: Type.Integer({ minimum: 1 }),
    isotopes: Type.Optional(
      Type.Array(Type.Integer({ minimum: 0 }), { description: 'Mass numbers; 0 if unlabelled.' }),
    ),
    stereocentres: Type.Optional(
      Type.Array(Type.Tuple([Atom, Atom, Atom, Atom]), {
        description: 'A centre o and neighbours a, b, c such that (a - o) · ((b - o) × (c - o)) is positive.',
      }),
    ),
    stereobonds: Type.Optional(
      Type.Array(Type.Object({ atoms: Type.Tuple([Atom, Atom, Atom, Atom]), cis: Type.Boolean() }, closed), {
        description: 'A chain a-b=c-d, and whether a and d lie on the same side.',
      }),
    ),
    coordinates: Type.Optional(Type.Array(Vector, { description: 'Ångström. Present only for a real 3D geometry.' })),
    partialCharges: Type.Optional(Type.Object({ values: Type.Array(Type.Number()), method: Type.String() }, closed)),
    energy: Type.Optional(Energy),
    site: Type.Optional(Type.String({ description: 'Where the ion was made, such as "+H N4".' })),
    sampling: Type.Optional(Sampling),
  },
  { title: 'Molecule', acceptsText: true, ...closed },
);
export type Molecule = Static<typeof Molecule>;

export const Ion = Type.Object(
  { molecule: Molecule, adduct: Type.String({ description: 'Such as [M+H]+.' }) },
  { title: 'Ion', ...closed },
);
export type Ion = Static<typeof Ion>;
