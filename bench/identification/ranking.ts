// `match`, with each measured ion as a feature and its isomers in the table as the candidates.
import { ERROR_MODELS, halfWidthOf, type ErrorModel } from '../../packages/identify/src/errors/error-model.ts';
import type { Entry } from '../../packages/identify/src/read/entry.ts';
import type { Feature } from '../../packages/identify/src/read/features.ts';
import { judgeCandidates } from '../../packages/identify/src/match/probability.ts';
import { candidateSearch, type Search } from '../../packages/identify/src/match/search.ts';
import { studentDensity } from '../../packages/identify/src/errors/student.ts';
import { cheapest, groupsOf, percent, steps, type Measurement } from './measurements.ts';
import { mean } from '../statistics.ts';

const PPM = 10;

/** A feature's `name` is the SMILES of its true candidate, and its `group` has the adducts that one laboratory saw. */
export interface Trial extends Search {
  feature: Feature;
}

/** The candidates of one feature. */
type Outcome = { isTrue: boolean; probability: number; misfit: number }[];

export function trialsOf(measurements: Measurement[]): Trial[] {
  return groupsOf(measurements, ({ family }) => family).flatMap((family) => {
    // Isomers share their m/z, so any will do.
    const mz = 300;
    const entries = groupsOf(family, ({ smiles }) => smiles).map(([first]): Entry => {
      const { smiles, ion, predicted } = first!;
      const peaks: Entry['peaks'] = [{ ccs: predicted.ccs, interval: predicted.interval, basis: 'predicted' }];
      return { name: '', smiles, adduct: ion.adduct, kind: {}, mz, peaks, errorModel: ERROR_MODELS.fast, others: [] };
    });
    if (entries.length < 2) return [];
    const search = candidateSearch(entries, PPM, 'N2');
    return family.map(({ smiles, source, measured }) => {
      const mobility = { value: measured, unit: 'Å²' } as const;
      const feature = { place: '', name: smiles, mz, mobility, kind: {}, group: `${source} ${smiles}`, others: [] };
      return { feature, ...search(feature) };
    });
  });
}

export function judgeTrials(trials: Trial[], model: ErrorModel, grouped: boolean): Outcome[] {
  const searched = trials.map(({ feature, candidates }) => ({
    feature: grouped ? feature : { ...feature, group: '' },
    candidates: candidates.map((candidate) => ({ ...candidate, entry: { ...candidate.entry, errorModel: model } })),
  }));
  return judgeCandidates(searched, PPM).map(({ probabilities, combinedWith }, at) =>
    trials[at]!.candidates.map(({ entry, ccsError }, candidate) => ({
      isTrue: entry.smiles === trials[at]!.feature.name,
      probability: probabilities[candidate]!,
      // What `match` ranks by.
      misfit: combinedWith.length > 0 ? -probabilities[candidate]! : Math.abs(ccsError!),
    })),
  );
}

/** The distribution of a single prediction's error, by maximum likelihood. */
export function fitErrors(measurements: Measurement[], start: ErrorModel): ErrorModel {
  const shapes = [2, 3, 4, 5, 6, 8].flatMap((degreesOfFreedom) =>
    steps(0.25, 0.7, 0.01).map((scalePerHalfWidth) => ({ ...start, degreesOfFreedom, scalePerHalfWidth })),
  );
  return cheapest(shapes, ({ degreesOfFreedom, scalePerHalfWidth }) => {
    const densities = measurements.map(({ measured, predicted: { ccs, interval } }) =>
      studentDensity(100 * Math.log(measured / ccs), scalePerHalfWidth * halfWidthOf(interval), degreesOfFreedom),
    );
    return -mean(densities.map(Math.log));
  });
}

/** Makes the true candidates as probable as they can be. */
export function fitRanking(trials: Trial[], start: ErrorModel): ErrorModel {
  const surprise = (model: ErrorModel, grouped: boolean): number =>
    mean(judgeTrials(trials, model, grouped).map((all) => -Math.log(all.find(({ isTrue }) => isTrue)!.probability)));
  const scales = steps(0.3, 1.2, 0.05).map((choiceScalePerHalfWidth) => ({ ...start, choiceScalePerHalfWidth }));
  const alone = cheapest(scales, (model) => surprise(model, false));
  const weights = steps(0.2, 1, 0.1).map((adductWeight) => ({ ...alone, adductWeight }));
  return cheapest(weights, (model) => surprise(model, true));
}

/** Candidates that tie for the first place share it. */
function topRate(outcomes: Outcome[]): number {
  return mean(
    outcomes.map((all) => {
      const least = Math.min(...all.map(({ misfit }) => misfit));
      return mean(all.filter(({ misfit }) => misfit === least).map(({ isTrue }) => isTrue));
    }),
  );
}

function calibration(outcomes: Outcome[]): string {
  const bins = groupsOf(
    outcomes.flat().sort((a, b) => a.probability - b.probability),
    ({ probability }) => String(Math.floor(5 * probability)),
  );
  const cells = bins.map((bin) => {
    const [stated, found] = [mean(bin.map(({ probability }) => probability)), mean(bin.map(({ isTrue }) => isTrue))];
    return `${percent(stated)} -> ${percent(found)} (${bin.length})`;
  });
  return cells.join(', ');
}

export function describeRanking(alone: Outcome[], grouped: Outcome[]): string[] {
  const chance = mean(alone.map(({ length }) => 1 / length));
  return [
    `${alone.length} features. The first candidate is right for ${percent(topRate(alone))}, and for ` +
      `${percent(topRate(grouped))} with the adducts grouped. Chance gives ${percent(chance)}.`,
    `Stated probability -> share that is right (candidates): ${calibration(alone)}`,
    `  with the adducts grouped: ${calibration(grouped)}`,
  ];
}
