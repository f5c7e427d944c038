// `match`, with each laboratory's values as a run of features, and all the table's ions as the library.
import { parseAdduct } from '@ccsflow/chem';
import {
  halfWidthOf,
  logPercent,
  rankCandidates,
  studentDensity,
  type Entry,
  type ErrorModel,
  type Feature,
} from '@ccsflow/identify/parts';
import { cross, groups, least, mean, median, range, rollup } from 'd3-array';
import { calibration, firstPlaceOf, percent, type Forecast } from './figures.ts';
import type { Measurement } from './measurements.ts';

const PPM = 10;

interface Trial {
  /** Whether the features say which of them are adducts of one compound. */
  isGrouped: boolean;
  /** Multiplies every measured value. */
  shift?: number;
  /** Estimated, unless it is given. */
  ccsOffset?: number;
}

/** The candidates of each feature that has several. */
function outcomesOf(
  measurements: Measurement[],
  modelOf: (half: number) => ErrorModel,
  { isGrouped, shift = 1, ccsOffset }: Trial,
): Forecast[][] {
  const kindOf = (adduct: string) => ({ adducts: [parseAdduct(adduct)] });
  const kinds = rollup(
    measurements,
    ([first]) => kindOf(first!.adduct),
    ({ adduct }) => adduct,
  );
  const entries = groups(measurements, ({ inchikey, adduct }) => inchikey + adduct).map(([, [first]], row): Entry => {
    const { inchikey, adduct, mz, predicted, interval, half } = first!;
    const peaks: Entry['peaks'] = [{ ccs: predicted.peaks[0]!, interval, basis: 'predicted' }];
    const unknown = { name: '', smiles: '', formula: '', retentionTime: undefined };
    return {
      ...unknown,
      row,
      inchikey,
      adduct,
      kind: kinds.get(adduct)!,
      mz,
      isotope: 0,
      peaks,
      errorModel: modelOf(half),
    };
  });
  return groups(measurements, ({ source }) => source).flatMap(([, run]) => {
    const features = run.map(({ inchikey, adduct, mz, measured }): Feature => ({
      place: '',
      name: inchikey,
      mz,
      mobility: { value: shift * measured, unit: 'Å²' },
      kind: kinds.get(adduct)!,
      group: isGrouped ? inchikey : '',
      others: [],
    }));
    return rankCandidates(features, { entries, gas: 'N2' }, {}, { ppm: PPM, ccsOffset })
      .features.filter(({ candidates }) => candidates.length > 1)
      .map(({ feature, candidates }) =>
        candidates.map(({ fit, probability }) => ({ probability, isTrue: fit.entry.inchikey === feature.name })),
      );
  });
}

const steps = (first: number, last: number, step: number): number[] =>
  range(first, last + step / 2, step).map((value) => Number(value.toFixed(2)));

/** The distribution of a single prediction's error, by maximum likelihood. */
export function fitErrors(measurements: Measurement[], start: ErrorModel): ErrorModel {
  const shapes = cross([3, 4, 5, 6], steps(0.36, 0.6, 0.02), (degreesOfFreedom, scalePerHalfWidth) => ({
    ...start,
    degreesOfFreedom,
    scalePerHalfWidth,
  }));
  return least(shapes, ({ degreesOfFreedom, scalePerHalfWidth }) =>
    mean(measurements, ({ measured, predicted, interval }) => {
      const error = logPercent(predicted.peaks[0]!, measured);
      return -Math.log(studentDensity(error, scalePerHalfWidth * halfWidthOf(interval), degreesOfFreedom));
    }),
  )!;
}

/** Makes the true candidates as probable as they can be. */
export function fitRanking(measurements: Measurement[], start: ErrorModel): ErrorModel {
  // `match` takes each run's offset out. Doing so once, here, spares every trial that search.
  const ratios = rollup(
    measurements,
    (run) => median(run, ({ measured, predicted }) => measured / predicted.peaks[0]!)!,
    ({ source }) => source,
  );
  const centred = measurements.map((one) => ({ ...one, measured: one.measured / ratios.get(one.source)! }));
  const families = groups(centred, ({ formula }) => formula).map(([, family]) => family);
  const rivals = families.filter((family) => new Set(family.map(({ inchikey }) => inchikey)).size > 1).flat();
  const surprise = (model: ErrorModel, isGrouped: boolean) =>
    mean(
      outcomesOf(rivals, () => model, { isGrouped, ccsOffset: 0 }),
      (all) => -Math.log(all.find(({ isTrue }) => isTrue)!.probability),
    );
  const scales = cross([3, 5], steps(0.3, 0.5, 0.05), (choiceDegreesOfFreedom, choiceScalePerHalfWidth) => ({
    ...start,
    choiceDegreesOfFreedom,
    choiceScalePerHalfWidth,
  }));
  const alone = least(scales, (model) => surprise(model, false))!;
  const weights = steps(0.6, 1, 0.2).map((adductWeight) => ({ ...alone, adductWeight }));
  return least(weights, (model) => surprise(model, true))!;
}

export function describeRanking(measurements: Measurement[], ofOtherHalf: ErrorModel[]): string[] {
  const run = (trial: Trial) => outcomesOf(measurements, (half) => ofOtherHalf[half]!, trial);
  const topRate = (outcomes: Forecast[][]): string => percent(mean(outcomes, firstPlaceOf), 1);
  const [alone, grouped] = [run({ isGrouped: false }), run({ isGrouped: true })];
  const shifted = (ccsOffset?: number): string =>
    [1.02, 0.98].map((shift) => topRate(run({ isGrouped: false, shift, ccsOffset }))).join(' and ');
  return [
    `${alone.length} features with several candidates. The first is right for ${topRate(alone)}, and for ${topRate(grouped)} ` +
      `with the adducts grouped. Chance gives ${percent(
        mean(alone, ({ length }) => 1 / length),
        1,
      )}.`,
    `  With every CCS 2% higher and lower: ${shifted()}; with --ccs-offset 0, ${shifted(0)}.`,
    `  probability is ${calibration(alone.flat())}`,
    `  with no offset taken out, ${calibration(run({ isGrouped: false, ccsOffset: 0 }).flat())}`,
    `  with the adducts grouped, ${calibration(grouped.flat())}`,
  ];
}
