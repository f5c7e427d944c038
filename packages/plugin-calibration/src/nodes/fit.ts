import {
  defineNode,
  described,
  Gas,
  NodeFailure,
  ParameterTable,
  Type,
  weightedAverage,
  withDefault,
} from '@ccsflow/backend-kit';
import { adapt, Calibration, loadModels, Validated, type Models } from '@ccsflow/model';
import { checkEnough, crossValidate, holdOut, provenanceDifference } from '@ccsflow/model/parts';
import { fitOwnCorrection, refitAfresh } from '../afresh/fit.ts';
import { Batches, observationsOf, Standard } from '../afresh/observation.ts';
import { changedTable } from '../afresh/potential.ts';
import { fitPotential } from '../afresh/stages.ts';
import { hasCorrection, mismatchOf, modelEstimate } from '../correction/estimates.ts';
import { parametersPort, resolveParameters, type Parameters } from '../correction/parameters.ts';
import { versionWithShipped } from './version.ts';

const commonPorts = {
  standards: Type.Array(Standard, { description: 'From calibration/probe.' }),
  before: described(Batches, 'Of its `molecules` under `start`.'),
  probes: described(Batches, 'Of its `typical` under `varied`.'),
  method: Type.String({ description: 'The name of the workflow that made the ensembles.' }),
  gas: withDefault(Gas, 'N2'),
  parameters: described(
    parametersPort,
    'What the fit starts from. If it has a correction for these ensembles, only a scale is added. Otherwise all is fitted.',
  ),
};

/** Whether the start has a correction for the standards. Throws unless they are enough, and were all made alike. */
function canAdapt(models: Models, start: Parameters, standards: Standard[], method: string): boolean {
  checkEnough(standards);
  const { provenance } = standards[0]!;
  const difference = standards.map((other) => provenanceDifference(other.provenance, provenance)).find(Boolean);
  if (difference) throw new NodeFailure(`The standards' ensembles were not all made alike. For one, ${difference}.`);
  return hasCorrection(start) && !mismatchOf(models, start, provenance, method);
}

export const fitPotentialNode = defineNode({
  description:
    "Fits each element's Lennard-Jones parameters, and a scale for the charges, to measured values. A potential that " +
    'has a correction for these ensembles is held.',
  version: versionWithShipped(5),
  typicalSeconds: 1,
  inputs: Type.Object({ ...commonPorts, name: withDefault(Type.String({ minLength: 1 }), 'fitted', 'Of the table.') }),
  outputs: Type.Object({
    tables: Type.Array(ParameterTable, { description: 'One table, as mobcal/batch takes it.' }),
    changes: Type.Record(Type.String(), Type.Number(), { description: "Of the parameters' logarithms." }),
  }),
  methods: ({ outputs }) =>
    Object.keys(outputs.changes).length > 0
      ? { sentence: 'The gas potential was fitted to the measured cross sections.' }
      : undefined,
  async run({ standards, before, probes, method, gas, parameters, name }) {
    const start = resolveParameters(parameters, gas);
    if (canAdapt(await loadModels(), start, standards, method)) return { tables: [start.potential], changes: {} };
    const changes = fitPotential(observationsOf(standards, before, probes));
    const { description, ...table } = changedTable(start.potential, changes);
    return { tables: [{ ...table, name }], changes };
  },
});

export const fitCorrectionNode = defineNode({
  description: 'Fits a calibration to what the potential leaves, and cross-validates the whole.',
  version: versionWithShipped(5),
  typicalSeconds: 10,
  inputs: Type.Object({
    ...commonPorts,
    tables: Type.Array(ParameterTable, { minItems: 1, maxItems: 1, description: 'From calibration/fit-potential.' }),
    changes: Type.Record(Type.String(), Type.Number(), { description: 'Likewise.' }),
    after: described(Batches, 'Of the `molecules` under the fitted table.'),
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 300, 'Of the gas, in kelvin.'),
    name: withDefault(Type.String({ minLength: 1 }), 'calibration', 'For the column `calibration` of predictions.'),
    description: withDefault(Type.String(), '', 'What was measured, and whom to credit.'),
  }),
  outputs: Type.Object({
    calibration: Calibration,
    validated: Type.Array(Validated, { description: 'Every standard, by five-fold cross-validation.' }),
    heldOut: Type.Array(Validated, { description: 'Those marked so, from a fit to none of them.' }),
  }),
  methods: () => ({
    sentence: 'A calibration was fitted to the measured cross sections, and checked by cross-validation.',
  }),
  async run({
    standards,
    before,
    probes,
    after,
    parameters,
    changes,
    tables,
    name,
    description,
    method,
    gas,
    temperature,
  }) {
    const start = resolveParameters(parameters, gas);
    const heading = { name, description, method, gas, temperature };
    const averages = standards.map(({ weights }, index) => weightedAverage(after[index]!.flat(), weights));
    const models = await loadModels();
    if (canAdapt(models, start, standards, method)) {
      const modelled = standards.map((standard, index) => {
        const { mean: ccs, std: spread } = averages[index]!;
        const estimate = modelEstimate(models, start, standard, { ccs, spread }, { gas, temperature, isUsual: true });
        return { ...standard, charge: standard.ion.charge, estimate, uncorrected: ccs };
      });
      return adapt(modelled, heading, start.calibration);
    }
    const recomputed = observationsOf(standards, before, probes).map((one, index) => ({
      ...one,
      ccs: averages[index]!.mean,
    }));
    const own = fitOwnCorrection(recomputed, changes);
    return {
      calibration: {
        format: 'ccsflow-calibration' as const,
        version: 2 as const,
        ...heading,
        potential: tables[0]!,
        own,
      },
      validated: crossValidate(recomputed, refitAfresh(changes)),
      heldOut: holdOut(recomputed, refitAfresh(changes)),
    };
  },
});
