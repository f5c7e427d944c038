import {
  defineNode,
  described,
  Gas,
  Member,
  Molecule,
  NodeFailure,
  Peak,
  Site,
  Type,
  weightedAverage,
  withDefault,
} from '@ccsflow/backend-kit';
import { correctionMethods, loadModels } from '@ccsflow/model';
import { boundsOf, withSamplingError } from '@ccsflow/model/parts';
import { allowsUsualSite, correctionOf, type PeakCorrection } from '../correction/correction.ts';
import { stampOf } from '../correction/estimates.ts';
import { parametersPort } from '../correction/parameters.ts';
import { calibrationOutput } from './ports.ts';
import { versionWithShipped } from './version.ts';

const Area = Type.Number({ exclusiveMinimum: 0 });
const Bound = Type.Union([Type.Number(), Type.Null()], { description: 'Of the 90% interval; null if none is known.' });

export const correct = defineNode({
  description:
    "Averages an ensemble's cross sections, and corrects the average if the ensemble was made as the fitted ones were.",
  version: versionWithShipped(7),
  trivial: true,
  inputs: Type.Object({
    molecules: Type.Array(Molecule, { minItems: 1 }),
    weights: Type.Array(Type.Number({ minimum: 0 }), { description: 'On any scale.' }),
    values: Type.Array(Type.Array(Area, { minItems: 1, maxItems: 1 }), { description: 'From mobcal/batch.' }),
    errors: Type.Optional(Type.Array(Type.Array(Type.Number()), { description: 'Their standard errors.' })),
    notes: withDefault(Type.Array(Type.String()), [], 'Passed on.'),
    adduct: Type.String(),
    parent: Type.Optional(described(Molecule, 'The M of the adduct. Without it, it is worked out from the members.')),
    elements: Type.Optional(
      Type.Array(Type.String(), { description: 'Those to which ionization was restricted, if it was.' }),
    ),
    samplingError: withDefault(
      Type.Number({ minimum: 0 }),
      0,
      "The average's standard error, in Å². It widens the interval.",
    ),
    peaks: withDefault(
      Type.Array(Peak),
      [],
      "The same ion's mobility peaks. One with an ensemble of its own is corrected by that, and any other as the average is.",
    ),
    sites: withDefault(Type.Array(Site), [], 'Likewise, without intervals.'),
    method: withDefault(Type.String(), '', 'Names the search, for members that do not say how they were sampled.'),
    gas: withDefault(Gas, 'N2'),
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 300, 'Of the gas, in kelvin.'),
    parameters: parametersPort,
  }),
  outputs: Type.Object({
    ccs: Type.Number(),
    spread: Type.Number({ description: 'The weighted standard deviation.' }),
    uncorrected: Type.Number({ description: 'The average as the kernel gave it.' }),
    factor: Type.Number({ description: '`ccs` over `uncorrected`.' }),
    samplingError: Type.Number({
      description: 'How far the input moves `ccs`, which follows the physics only in part.',
    }),
    low: Bound,
    high: Bound,
    count: Type.Integer(),
    calibration: calibrationOutput,
    notes: Type.Array(Type.String()),
    ensemble: Type.Array(Member, { description: 'Corrected, so that they average to `ccs`.' }),
    peaks: Type.Array(Peak),
    sites: Type.Array(Site),
  }),
  methods: ({ outputs }) => correctionMethods(outputs),
  async run({ molecules, ...inputs }) {
    const values = inputs.values.flat();
    if (values.length !== molecules.length || inputs.weights.length !== molecules.length) {
      throw new NodeFailure(
        `Got ${molecules.length} molecules, ${inputs.weights.length} weights and ${values.length} values.`,
      );
    }
    const average = weightedAverage(values, inputs.weights);
    const { mean, std, weights } = average;
    const models = await loadModels();
    const main = correctionOf(models, molecules, average, { ...inputs, isUsual: allowsUsualSite(inputs) });
    // Another protomer gets the value that it would get if it were asked for alone.
    const peaks = inputs.peaks.map((peak) => {
      if (!peak.ensemble) return { peak, correction: main };
      const members = peak.ensemble.map(({ molecule }) => molecule);
      const own = weightedAverage(
        peak.ensemble.map(({ ccs }) => ccs),
        peak.ensemble.map(({ weight }) => weight),
      );
      return { peak, correction: correctionOf(models, members, own, { ...inputs, isUsual: false }) };
    });
    const correctionOfSite = ({ site }: Site) =>
      peaks.find(({ peak }) => peak.ensemble?.some(({ molecule }) => molecule.site === site))?.correction ?? main;
    const { factor, physicsShare = 1 } = main;
    return {
      ...withBounds(main, mean, inputs.samplingError),
      spread: factor * std,
      uncorrected: mean,
      factor,
      samplingError: physicsShare * factor * inputs.samplingError,
      count: molecules.length,
      calibration: main.calibration,
      notes: [...inputs.notes, ...main.notes],
      ensemble: molecules.map((member, at) => {
        const molecule = { ...member, sampling: member.sampling ?? stampOf(inputs.method) };
        return scaled(main, { molecule, ccs: values[at]!, weight: weights[at]!, stderr: inputs.errors?.[at]?.[0] });
      }),
      peaks: peaks.map(({ peak, correction }) => correctedPeak(correction, peak)),
      sites: inputs.sites.map(({ ccs, ...site }) =>
        ccs === undefined ? site : scaled(correctionOfSite(site), { ...site, ccs }),
      ),
    };
  },
});

/** The interval takes the whole sampling error, since a search that has not settled tends to be too extended as well. */
function withBounds({ factor, halfWidth }: PeakCorrection, computed: number, samplingError = 0) {
  const ccs = factor * computed;
  if (halfWidth === undefined) return { ccs, low: null, high: null };
  return { ccs, ...boundsOf(withSamplingError({ ccs, halfWidth }, samplingError / computed)) };
}

function scaled<Part extends { ccs: number; stderr?: number | undefined }>(
  { factor }: PeakCorrection,
  { stderr, ...part }: Part,
) {
  return {
    ...part,
    ccs: factor * part.ccs,
    uncorrected: part.ccs,
    ...(stderr !== undefined && { stderr: factor * stderr }),
  };
}

function correctedPeak(correction: PeakCorrection, { samplingError, ensemble, ...peak }: Peak): Peak {
  const { factor, physicsShare = 1 } = correction;
  return {
    ...scaled(correction, peak),
    ...withBounds(correction, peak.ccs, samplingError),
    ...(samplingError !== undefined && { samplingError: physicsShare * factor * samplingError }),
    ...(ensemble && { ensemble: ensemble.map((member) => scaled(correction, member)) }),
  };
}
