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

const scaleFor = (description: string) => Type.Optional(Type.Number({ minimum: 0.5, maximum: 2, description }));

const SigmaScales = Type.Object(
  {
    'planar C': scaleFor('With under four neighbours.'),
    'H on planar C': scaleFor('As in an arene or an alkene.'),
    'H on O': scaleFor('As in an alcohol or an acid.'),
    'terminal O': scaleFor('With one neighbour, as in a ketone.'),
    'paired O': scaleFor('One of several terminal ones on an atom, as in a carboxylate or a nitro group.'),
  },
  { description: "For these kinds of atom, what their element's sigma is multiplied by.", ...closed },
);
export type AtomKind = keyof Static<typeof SigmaScales>;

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
    anionChargeScale: Type.Optional(
      Type.Number({ minimum: 0, maximum: 10, description: "Multiplies an anion's `chargeScale`." }),
    ),
    elements: Type.Record(Type.String(), PairParameters),
    sigmaScales: Type.Optional(SigmaScales),
    graphiticCarbon: Type.Optional(
      described(PairParameters, 'Of a carbon inside a sheet or a cage, as in coronene or C60. By default, that of C.'),
    ),
  },
  { title: 'ParameterTable', ...closed },
);
export type ParameterTable = Static<typeof ParameterTable>;
