import { described, Type, type Static } from '@ccsflow/base';
import { Gas, ParameterTable } from '@ccsflow/chem';
import { Scale } from '../scale/scale.ts';
import { Provenance } from '../tiers/provenance.ts';

const closed = { additionalProperties: false };
const Range = Type.Tuple([Type.Number(), Type.Number()]);

const Term = Type.Object(
  {
    weight: Type.Number(),
    range: described(Range, 'Of the feature among the fitted ions. Beyond it, the term stays constant.'),
  },
  closed,
);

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

const ownFields = {
  correction: Correction,
  regions: Type.Array(Type.Record(Type.String(), Type.Number()), {
    description: 'The centres of the terms "region: 0" and so on. Each is the mean of several ions\' descriptors.',
  }),
  interval: Interval,
  domain: Domain,
};

/** A correction that was fitted afresh, together with its potential. It stands in place of the shipped one. */
export const OwnCorrection = Type.Object({ ...ownFields, provenance: Type.Optional(Provenance) }, closed);
export type OwnCorrection = Static<typeof OwnCorrection>;

/** The parts of such a correction that give its factor. */
export type Corrector = Pick<OwnCorrection, 'correction' | 'regions'>;

const commonFields = {
  format: Type.Literal('ccsflow-calibration'),
  description: Type.String({ description: 'What it was fitted to, and whom to credit.' }),
  method: Type.String({ description: 'The workflow that it was fitted with.' }),
  gas: Gas,
  temperature: Type.Number({ exclusiveMinimum: 0 }),
  potential: ParameterTable,
};

/** Format version 1. */
export const FirstCalibration = Type.Object({ ...commonFields, version: Type.Literal(1), ...ownFields }, closed);
export type FirstCalibration = Static<typeof FirstCalibration>;

/**
 * What `ccsflow fit` writes. Without `own` it builds on the shipped models and their potential, whichever release
 * they are from: all predict on the drift-tube scale, so a laboratory's difference from that scale stays true.
 */
export const Calibration = Type.Object(
  {
    ...commonFields,
    version: Type.Literal(2),
    name: Type.String({ minLength: 1 }),
    own: Type.Optional(OwnCorrection),
    scale: Type.Optional(Scale),
  },
  { title: 'Calibration', ...closed },
);
export type Calibration = Static<typeof Calibration>;

/** The type that workflows call Calibration. */
export const AnyCalibration = Type.Union([Calibration, FirstCalibration], { title: 'Calibration' });
