// The parts of an ion's result. Each `ccs` is in Å². Where it has been corrected, `uncorrected` is what was computed.
import { Type, type Static } from '@ccsflow/base';
import { Molecule } from './molecule.ts';

/** A workflow may add fields of its own. */
const open = { additionalProperties: true };
const Area = Type.Number({ exclusiveMinimum: 0 });
const uncorrected = Type.Optional(Type.Number({ description: '`ccs` before the correction.' }));
const Bound = Type.Union([Type.Number(), Type.Null()], { description: 'Of the 90% interval; null if none is known.' });
const names = {
  smiles: Type.Optional(Type.String()),
  site: Type.Optional(Type.String({ description: 'Such as "+H N4".' })),
};

/** One structure of an averaged ensemble. */
export const Member = Type.Object(
  {
    molecule: Molecule,
    ccs: Type.Number(),
    weight: Type.Number(),
    uncorrected,
    stderr: Type.Optional(Type.Number({ description: 'The standard error of `ccs`.' })),
  },
  { title: 'Member', additionalProperties: false },
);
export type Member = Static<typeof Member>;

/** One place for the charge. */
export const Site = Type.Object(
  {
    ...names,
    kcal: Type.Optional(Type.Number({ description: 'Above the best site, in the gas phase.' })),
    weight: Type.Optional(Type.Number({ description: "Its share of the ion's main peak." })),
    ccs: Type.Optional(Area),
    uncorrected,
    dropped: Type.Optional(Type.String({ description: 'Why it was not sampled.' })),
  },
  { title: 'Site', ...open },
);
export type Site = Static<typeof Site>;

/** The sites that an instrument sees as one, named after the most stable. */
export const Peak = Type.Object(
  {
    ...names,
    ccs: Area,
    uncorrected,
    samplingError: Type.Optional(Type.Number({ minimum: 0, description: 'The standard error of `ccs`.' })),
    low: Type.Optional(Bound),
    high: Type.Optional(Bound),
    reason: Type.Optional(Type.String({ description: 'Why it is expected.' })),
    ensemble: Type.Optional(
      Type.Array(Member, {
        description: "Its weights add up to 1. The main peak's is the ion's, and is not repeated.",
      }),
    ),
  },
  { title: 'Peak', ...open },
);
export type Peak = Static<typeof Peak>;
