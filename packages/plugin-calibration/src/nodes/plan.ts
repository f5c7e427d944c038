import {
  defineNode,
  Gas,
  Molecule,
  NodeFailure,
  normalisedWeights,
  ParameterTable,
  populations,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import { parametersPort, resolveParameters } from '../correction/parameters.ts';
import { memberPrecision } from '../ensemble/precision.ts';
import { versionWithShipped } from './version.ts';

export const plan = defineNode({
  description: "Works out the table and the precision that the kernel needs for an ensemble's average.",
  version: versionWithShipped(2),
  trivial: true,
  inputs: Type.Object({
    molecules: Type.Array(Molecule, { minItems: 1 }),
    weights: Type.Optional(
      Type.Array(Type.Number({ minimum: 0 }), { description: "Without them, the molecules' energies give weights." }),
    ),
    boltzmannTemperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 298.15, 'For those weights, in kelvin.'),
    gas: withDefault(Gas, 'N2'),
    parameters: parametersPort,
    precision: withDefault(Type.Number({ exclusiveMinimum: 0 }), 0.25, "The average's standard error, in percent."),
  }),
  outputs: Type.Object({
    tables: Type.Array(ParameterTable, { description: 'One table, as mobcal/batch takes it.' }),
    weights: Type.Array(Type.Number(), { description: 'They add up to 1.' }),
    precision: Type.Number({ description: "Each member's standard error, in percent." }),
  }),
  methods: () => undefined,
  run({ molecules, boltzmannTemperature, gas, parameters, precision, ...given }) {
    if (given.weights && given.weights.length !== molecules.length) {
      throw new NodeFailure(
        `Expected ${molecules.length} weights, one for each molecule, got ${given.weights.length}.`,
      );
    }
    const weights = given.weights ? normalisedWeights(given.weights) : populations(molecules, boltzmannTemperature);
    const { potential } = resolveParameters(parameters, gas);
    return { tables: [potential], weights, precision: memberPrecision(precision, weights) };
  },
});
