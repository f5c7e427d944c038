import { defineNode, Gas, Ion, ionMz, NodeFailure, Type, withDefault } from '@ccsflow/backend-kit';
import { calibrationName, onLaboratoryScale } from '../calibration/estimates.ts';
import { resolveParameters, type Parameters } from '../calibration/parameters.ts';
import { boundsOf } from '../estimate.ts';
import { profileOf } from '../graph/profile.ts';
import { subjectOfParent } from '../graph/subject.ts';
import { instantFile, versionWithShipped } from '../shipped/files.ts';
import { estimateFromGraph, MAIN_GAS } from '../shipped/instant.ts';
import { instantMethods } from './methods.ts';
import { calibrationOutput } from './ports.ts';

const Bound = Type.Number({ description: 'Of the 90% interval.' });

export const instant = defineNode({
  description: "Predicts an ion's cross section at room temperature from its molecular graph alone.",
  version: versionWithShipped(1),
  trivial: true,
  // Working it out again is quicker than reading a file.
  cache: false,
  inputs: Type.Object({
    ion: Ion,
    gas: withDefault(Gas, 'N2'),
    parameters: withDefault(Type.Unknown(), 'fitted', '`fitted`, or a calibration that `ccsflow fit` wrote.'),
  }),
  outputs: Type.Object({
    ccs: Type.Number(),
    low: Bound,
    high: Bound,
    notes: Type.Array(Type.String()),
    calibration: calibrationOutput,
  }),
  methods: ({ outputs }) => instantMethods(outputs),
  run({ ion: { molecule, adduct }, gas, parameters: given }) {
    const parameters = instantParameters(given, gas);
    // This refuses an adduct that the molecule cannot form.
    ionMz(molecule, adduct);
    const profile = profileOf(subjectOfParent(molecule, adduct));
    const estimate = onLaboratoryScale(parameters, estimateFromGraph(instantFile.read(), profile, gas), profile.charge);
    const calibration = calibrationName(parameters, instantFile.name);
    return { ccs: estimate.ccs, ...boundsOf(estimate), notes: estimate.notes, calibration };
  },
});

/** Throws a NodeFailure for parameters that only an ensemble can use. */
export function instantParameters(given: unknown, gas: Gas): Parameters {
  const parameters = resolveParameters(given, gas);
  const { calibration, potential } = parameters;
  if (given !== 'fitted' && (!calibration || calibration.own)) {
    throw new NodeFailure(
      `The parameters "${calibration?.name ?? potential.name}" hold a gas potential, which a prediction from the graph ` +
        'cannot use. Give fitted, or a calibration that started from it.',
    );
  }
  if (gas !== MAIN_GAS && !instantFile.read().otherGases[gas]) {
    throw new NodeFailure(`The model on the graph has not been fitted for ${gas}.`);
  }
  return parameters;
}
