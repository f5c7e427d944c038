import { Gas, oneOf, ParameterTable, Type, withDefault, type Static } from '@ccsflow/backend-kit';

export const Parameters = Type.Union([oneOf(['classic', 'campuzano']), ParameterTable]);
export type Parameters = Static<typeof Parameters>;

export const defaults = { gas: 'N2', temperature: 300, precision: 0.25, seed: 1, parameters: 'classic' } as const;

/** The inputs that every node of this plugin has. */
export const conditions = {
  gas: withDefault(Gas, defaults.gas, 'The buffer gas.'),
  temperature: withDefault(Type.Number({ minimum: 1, maximum: 10_000 }), defaults.temperature, 'Of the gas, in K.'),
  precision: withDefault(
    Type.Number({ minimum: 0.001, maximum: 100 }),
    defaults.precision,
    'The standard error to reach, as a percentage of the CCS.',
  ),
  trajectories: withDefault(
    Type.Integer({ minimum: 0, maximum: 2 ** 32 }),
    0,
    'Above 0, a fixed number to run whatever the precision. It is rounded up to a multiple of 512.',
  ),
  seed: withDefault(
    Type.Integer({ minimum: -(2 ** 52), maximum: 2 ** 52 }),
    defaults.seed,
    'One seed gives one result.',
  ),
};

/** Reduced, in townsend. Gases break down long before the limit. */
export const Field = Type.Number({ minimum: 0, maximum: 10_000 });

export const parameters = withDefault(Parameters, defaults.parameters, "A built-in table's name, or a table.");

export const notes = Type.Array(Type.String(), { description: 'Estimated parameters, and anything else to know.' });
