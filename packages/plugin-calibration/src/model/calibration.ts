import { described, Gas, ParameterTable, Type, type Static } from '@ccsflow/backend-kit';

const closed = { additionalProperties: false };
const Range = Type.Tuple([Type.Number(), Type.Number()]);

export const Term = Type.Object(
  {
    weight: Type.Number(),
    range: described(Range, 'Of the feature among the fitted ions. Beyond it, the term stays constant.'),
  },
  closed,
);
export type Term = Static<typeof Term>;

/** The logarithm of the correction is the sum of these terms, by feature name. */
export const Correction = Type.Record(Type.String(), Term);
export type Correction = Static<typeof Correction>;

/** The half-width of the 90% interval, as a logarithm, is the sum of these weights times the features. */
export const Interval = Type.Record(Type.String(), Type.Number({ minimum: 0 }));
export type Interval = Static<typeof Interval>;

/** What the fitted ions were like. */
export const Domain = Type.Object(
  { elements: Type.Array(Type.String()), kinds: Type.Array(Type.String()), atoms: Range },
  closed,
);
export type Domain = Static<typeof Domain>;

/** What `ccsflow fit` writes. */
export const Calibration = Type.Object(
  {
    format: Type.Literal('ccsflow-calibration'),
    version: Type.Literal(1),
    description: Type.String({ description: 'What it was fitted to, and whom to credit.' }),
    method: Type.String({ description: 'The workflow whose ensembles the correction is for.' }),
    gas: Gas,
    temperature: Type.Number({ exclusiveMinimum: 0 }),
    potential: ParameterTable,
    correction: Correction,
    regions: Type.Array(Type.Record(Type.String(), Type.Number()), {
      description: 'The centres of the terms "region: 0" and so on. Each is the mean of several ions\' descriptors.',
    }),
    interval: Interval,
    domain: Domain,
  },
  { title: 'Calibration', ...closed },
);
export type Calibration = Static<typeof Calibration>;

/** The parts of a calibration that give its factor. */
export type Corrector = Pick<Calibration, 'correction' | 'regions'>;
