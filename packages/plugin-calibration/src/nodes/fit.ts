import { defineNode, described, Gas, NodeFailure, ParameterTable, Type, withDefault } from '@ccsflow/backend-kit';
import { Batches, observationsOf, Standard } from '../fit/observation.ts';
import { changedTable } from '../fit/potential.ts';
import { fitPotential } from '../fit/stages.ts';
import { crossValidate, fitRest, holdOut, skeletonsOf, Validated } from '../fit/validate.ts';
import { Calibration } from '../model/calibration.ts';
import { parametersPort, resolveParameters, versionWithShipped } from '../model/parameters.ts';
import { weightedMean } from '../model/weights.ts';

/** Fewer cannot show where nine measurements in ten lie. */
export const FEWEST_SKELETONS = 10;

const commonPorts = {
  standards: Type.Array(Standard, { description: 'From calibration/probe.' }),
  before: described(Batches, 'Of its `molecules` under `start`.'),
  probes: described(Batches, 'Of its `typical` under `varied`.'),
  method: Type.String({ description: 'The name of the workflow that made the ensembles.' }),
  gas: withDefault(Gas, 'N2'),
  parameters: described(
    parametersPort,
    'What the fit starts from. A calibration is refined; a table is fitted freely.',
  ),
};

/** A calibration for another method lends only its potential. */
function startOf(parameters: unknown, gas: Gas, method: string): { potential: ParameterTable; base?: Calibration } {
  const { potential, calibration } = resolveParameters(parameters, gas);
  return { potential, base: calibration?.method === method ? calibration : undefined };
}

export const fitPotentialNode = defineNode({
  description: "Fits each element's Lennard-Jones parameters, and a scale for the charges, to measured values.",
  version: versionWithShipped(2),
  typicalSeconds: 1,
  inputs: Type.Object({ ...commonPorts, name: withDefault(Type.String({ minLength: 1 }), 'fitted', 'Of the table.') }),
  outputs: Type.Object({
    tables: Type.Array(ParameterTable, { description: 'One table, as mobcal/batch takes it.' }),
    changes: Type.Record(Type.String(), Type.Number(), { description: "Of the parameters' logarithms." }),
  }),
  run({ standards, before, probes, method, gas, parameters, name }) {
    const count = skeletonsOf(standards).length;
    if (count < FEWEST_SKELETONS) {
      throw new NodeFailure(`A fit needs at least ${FEWEST_SKELETONS} different compounds, and has ${count}.`);
    }
    const { potential, base } = startOf(parameters, gas, method);
    const changes = fitPotential(observationsOf(standards, before, probes), base);
    const { description, ...table } = changedTable(potential, changes);
    return { tables: [{ ...table, name }], changes };
  },
});

export const fitCorrectionNode = defineNode({
  description: 'Fits a correction and an interval to what the fitted potential leaves, and cross-validates the whole.',
  version: versionWithShipped(3),
  typicalSeconds: 10,
  inputs: Type.Object({
    ...commonPorts,
    tables: Type.Array(ParameterTable, { minItems: 1, maxItems: 1, description: 'From calibration/fit-potential.' }),
    changes: Type.Record(Type.String(), Type.Number(), { description: 'Likewise.' }),
    after: described(Batches, 'Of the `molecules` under the fitted table.'),
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 300, 'Of the gas, in kelvin.'),
    description: withDefault(Type.String(), '', 'What was measured, and whom to credit.'),
  }),
  outputs: Type.Object({
    calibration: Calibration,
    validated: Type.Array(Validated, { description: 'Every standard, by five-fold cross-validation.' }),
    heldOut: Type.Array(Validated, { description: 'Those marked so, from a fit to none of them.' }),
  }),
  run({ standards, before, probes, after, method, gas, temperature, parameters, changes, ...inputs }) {
    const { base } = startOf(parameters, gas, method);
    const computed = observationsOf(standards, before, probes).map((observation, index) => ({
      ...observation,
      ccs: weightedMean(after[index]!.flat(), observation.weights),
    }));
    const inherited = resolveParameters(parameters, gas).calibration?.description;
    const calibration: Calibration = {
      ...{ format: 'ccsflow-calibration', version: 1 },
      description: inherited ? `${inputs.description} It starts from: ${inherited}` : inputs.description,
      ...{ method, gas, temperature, potential: inputs.tables[0]! },
      ...fitRest(computed, { changes, base }),
    };
    return {
      calibration,
      validated: crossValidate(computed, { changes, base }),
      heldOut: holdOut(computed, { changes, base }),
    };
  },
});
