import { defineNode, Gas, Molecule, NodeFailure, ParameterTable, Type, withDefault } from '@ccsflow/backend-kit';
import { parametersPort, resolveParameters, versionWithShipped } from '../model/parameters.ts';
import { memberPrecision } from '../model/weights.ts';

const HARTREE_PER_KELVIN = 3.166811563e-6;

export const plan = defineNode({
  description: "Works out the table and the precision that the kernel needs for an ensemble's average.",
  version: versionWithShipped(1),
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
  run({ molecules, boltzmannTemperature, gas, parameters, precision, ...given }) {
    const shares = given.weights ?? boltzmannShares(molecules, boltzmannTemperature);
    const total = shares.reduce((sum, share) => sum + share, 0);
    if (shares.length !== molecules.length || total === 0) {
      throw new NodeFailure(`Expected ${molecules.length} weights, not all 0, got ${JSON.stringify(shares)}.`);
    }
    const weights = shares.map((share) => share / total);
    const { potential } = resolveParameters(parameters, gas);
    return { tables: [potential], weights, precision: memberPrecision(precision, weights) };
  },
});

function boltzmannShares(molecules: Molecule[], kelvin: number): number[] {
  const methods = new Set(molecules.map(({ energy }) => energy?.method));
  if (methods.has(undefined)) throw new NodeFailure('Give `weights`, or molecules that all have an energy.');
  if (methods.size > 1) throw new NodeFailure(`Energies from ${[...methods].join(' and ')} cannot be compared.`);
  const energies = molecules.map(({ energy }) => energy!.value);
  const lowest = Math.min(...energies);
  return energies.map((energy) => Math.exp((lowest - energy) / (HARTREE_PER_KELVIN * kelvin)));
}
