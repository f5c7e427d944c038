import { Molecule, Type, Vector, withDefault, type Static } from '@ccsflow/backend-kit';

export const Model = Type.Object(
  {
    molecule: Molecule,
    minima: Type.Array(Type.Object({ coordinates: Type.Array(Vector), kcal: Type.Number() }), { minItems: 1 }),
    affinity: Type.Optional(Type.Number({ description: "Its site's, in kcal/mol, as chem/ionize estimates it." })),
    favouredInSolution: Type.Optional(Type.Boolean()),
    minor: Type.Optional(
      Type.Boolean({ description: 'Favoured neither in the gas nor in solution, so it needs less precision.' }),
    ),
    genericElements: Type.Optional(Type.Array(Type.String(), { description: 'Of the atoms that MMFF94 lacks.' })),
  },
  { title: 'SamplingModel', description: 'A structure at its lowest minimum so far, ready to be sampled.' },
);
export type Model = Static<typeof Model>;

export const seedPort = withDefault(Type.Integer({ minimum: 0, maximum: 2 ** 30 }), 1);
export const Effort = Type.Number({ exclusiveMinimum: 0, maximum: 1000 });

/** Digits are most of what the cache holds. Three serve a minimum, and two a geometry that vibrates. */
export function rounded(coordinates: Vector[], decimals = 3): Vector[] {
  return coordinates.map((position) => position.map((value) => Number(value.toFixed(decimals)) + 0) as Vector);
}
