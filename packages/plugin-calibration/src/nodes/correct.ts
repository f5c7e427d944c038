import {
  defineNode,
  described,
  Gas,
  Member,
  Molecule,
  NodeFailure,
  weightedAverage,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import { applyCalibration } from '../model/apply.ts';
import { describeIon } from '../model/describe.ts';
import { parametersPort, resolveParameters, versionWithShipped } from '../model/parameters.ts';

/** Kelvin. Instruments at room temperature differ by this much. */
const SAME_TEMPERATURE = 10;

const Bound = Type.Union([Type.Number(), Type.Null()], { description: 'Of the 90% interval; null if none is known.' });

export const correct = defineNode({
  description: "Averages an ensemble's cross sections, and applies a calibration that was made for its gas and method.",
  version: versionWithShipped(2),
  trivial: true,
  inputs: Type.Object({
    molecules: Type.Array(Molecule, { minItems: 1 }),
    weights: Type.Array(Type.Number({ minimum: 0 }), { description: 'From calibration/plan.' }),
    values: Type.Array(Type.Array(Type.Number(), { minItems: 1, maxItems: 1 }), { description: 'From mobcal/batch.' }),
    notes: withDefault(Type.Array(Type.String()), [], 'Passed on.'),
    adduct: Type.String(),
    parent: Type.Optional(described(Molecule, 'The M of the adduct. Without it, it is worked out from the members.')),
    samplingError: withDefault(
      Type.Number({ minimum: 0 }),
      0,
      "The average's standard error, in Å². It widens the interval.",
    ),
    method: Type.String({ description: 'The name of the workflow that made the ensemble.' }),
    gas: withDefault(Gas, 'N2'),
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 300, 'Of the gas, in kelvin.'),
    parameters: parametersPort,
  }),
  outputs: Type.Object({
    ccs: Type.Number(),
    spread: Type.Number({ description: 'The weighted standard deviation.' }),
    uncorrected: Type.Number({ description: 'The average as the kernel gave it.' }),
    low: Bound,
    high: Bound,
    count: Type.Integer(),
    calibration: Type.String({ description: 'What produced the number.' }),
    notes: Type.Array(Type.String()),
    ensemble: Type.Array(Member, { description: 'Corrected, so that they average to `ccs`.' }),
  }),
  run({ molecules, adduct, method, gas, temperature, parameters, ...inputs }) {
    const values = inputs.values.flat();
    if (values.length !== molecules.length || inputs.weights.length !== molecules.length) {
      throw new NodeFailure(
        `Got ${molecules.length} molecules, ${inputs.weights.length} weights and ${values.length} values.`,
      );
    }
    const { mean: uncorrected, std, weights } = weightedAverage(values, inputs.weights);
    const { calibration } = resolveParameters(parameters, gas);
    const notes = [...inputs.notes];
    let [factor, margin] = [1, NaN];
    if (calibration?.method === method) {
      const corrected = applyCalibration(calibration, describeIon(molecules, weights, adduct), uncorrected);
      factor = corrected.factor;
      if (Math.abs(temperature - calibration.temperature) <= SAME_TEMPERATURE) margin = corrected.margin;
      else notes.push(`The correction was fitted at ${calibration.temperature} K, so there is no interval.`);
      if (corrected.unlike.length > 0) notes.push(`Unlike the fitted ions: ${corrected.unlike.join('; ')}.`);
    } else if (calibration && parameters !== 'fitted') {
      notes.push(`Not corrected: the calibration is for the workflow "${calibration.method}".`);
    }
    const ccs = factor * uncorrected;
    return {
      ccs,
      spread: factor * std,
      uncorrected,
      low: margin ? ccs / margin : null,
      high: margin ? ccs * margin : null,
      count: molecules.length,
      calibration: factor === 1 ? 'none' : calibration!.potential.name,
      notes,
      ensemble: molecules.map((molecule, at) => ({ molecule, ccs: factor * values[at]!, weight: weights[at]! })),
    };
  },
});
