import { Gas } from './gases.ts';
import { described, oneOf, Type, type Static } from '@ccsflow/base';

const closed = { additionalProperties: false };

/** The Lennard-Jones potential between an atom and one site of the gas. N2 has two sites and He one. */
export const PairParameters = Type.Object(
  {
    epsilon: Type.Number({ exclusiveMinimum: 0, maximum: 1000, description: 'Well depth, meV.' }),
    sigma: Type.Number({ minimum: 0.5, maximum: 10, description: 'Distance at which the energy is zero, Å.' }),
  },
  closed,
);
export type PairParameters = Static<typeof PairParameters>;

/** A parameter table for one gas, as a value and as a file. */
export const ParameterTable = Type.Object(
  {
    version: Type.Literal(1, { description: 'Of this format.' }),
    name: Type.String({ minLength: 1 }),
    description: Type.Optional(Type.String({ description: 'Where the values came from, and whom to credit.' })),
    gas: Gas,
    base: Type.Optional(oneOf(['classic', 'campuzano'])),
    chargeScale: Type.Optional(
      Type.Number({
        minimum: 0,
        maximum: 10,
        description: "Multiplies each partial charge's departure from the mean charge, so the total is kept.",
      }),
    ),
    elements: Type.Record(Type.String(), PairParameters),
    graphiticCarbon: Type.Optional(
      described(PairParameters, 'Of a carbon inside a sheet or a cage, as in coronene or C60. By default, that of C.'),
    ),
  },
  { title: 'ParameterTable', ...closed },
);
export type ParameterTable = Static<typeof ParameterTable>;
