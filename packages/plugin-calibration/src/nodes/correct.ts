import { defineNode, Gas, Member, Molecule, NodeFailure, Type, withDefault } from '@ccsflow/backend-kit';
import { applyCalibration } from '../model/apply.ts';
import { describeIon } from '../model/describe.ts';
import { parametersPort, resolveParameters, versionWithShipped } from '../model/parameters.ts';
import { weightedMean } from '../model/weights.ts';

/** Kelvin. Instruments at room temperature differ by this much. */
const SAME_TEMPERATURE = 10;

const Bound = Type.Union([Type.Number(), Type.Null()], { description: 'Of the 90% interval; null if none is known.' });

export const correct = defineNode({
  description: "Averages an ensemble's cross sections, and applies a calibration that was made for its gas and method.",
  version: versionWithShipped(1),
  trivial: true,
  inputs: Type.Object({
    molecules: Type.Array(Molecule, { minItems: 1 }),
    weights: Type.Array(Type.Number({ minimum: 0 }), { description: 'From calibration/plan.' }),
    values: Type.Array(Type.Array(Type.Number(), { minItems: 1, maxItems: 1 }), { description: 'From mobcal/batch.' }),
    notes: withDefault(Type.Array(Type.String()), [], 'Passed on.'),
    adduct: Type.String(),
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
    notes: Type.Array(Type.String()),
    ensemble: Type.Array(Member, { description: 'Corrected, so that they average to `ccs`.' }),
  }),
  run({ molecules, weights, adduct, method, gas, temperature, parameters, ...inputs }) {
    const values = inputs.values.flat();
    if (values.length !== molecules.length || weights.length !== molecules.length) {
      throw new NodeFailure(
        `Got ${molecules.length} molecules, ${weights.length} weights and ${values.length} values.`,
      );
    }
    const uncorrected = weightedMean(values, weights);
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
    const squares = values.map((value) => (value - uncorrected) ** 2);
    return {
      ccs,
      spread: values.length > 1 ? factor * Math.sqrt(weightedMean(squares, weights)) : 0,
      uncorrected,
      low: margin ? ccs / margin : null,
      high: margin ? ccs * margin : null,
      count: molecules.length,
      notes,
      ensemble: molecules.map((molecule, at) => ({ molecule, ccs: factor * values[at]!, weight: weights[at]! })),
    };
  },
});
