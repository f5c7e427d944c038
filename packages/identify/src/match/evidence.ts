// How well one entry of the library explains one feature.
import { least, sum } from 'd3-array';
import { halfWidthOf, logPercent, shareOfPeak } from '../errors/error-model.ts';
import { studentDensity } from '../errors/student.ts';
import type { Entry, ExpectedPeak } from '../read/entry.ts';
import type { Feature } from '../read/features.ts';
import { featureCcsOf, ppmBetween } from './search.ts';

/** An ion that is not in the library may have any cross section in a range this wide, in percent. */
const UNKNOWN_CCS_RANGE = 40;

/** People choose a tolerance of about three times their instrument's error. */
const ERRORS_PER_TOLERANCE = 3;

/** Weak and saturated peaks give the errors in m/z and retention time long tails. */
const INSTRUMENT_DEGREES_OF_FREEDOM = 3;

/** Percent by which the run's cross sections lie above the library's, which may have two origins. */
export type Offsets = Record<'predicted' | 'measured', number>;

export interface Conditions {
  gas: string;
  ppm: number;
  offsets: Offsets;
  retention: {
    /** Minutes, like the length of the run. */
    tolerance: number;
    span: number;
    /** The chance that a library's time says nothing, because it is from another method. */
    unrelated: number;
  };
}

export interface Fit {
  entry: Entry;
  ppm: number;
  /** The feature's cross section if it is this ion, whose charge matters to a mobility. Absent if none was measured. */
  featureCcs: number | undefined;
  /** The entry's peak that is nearest to it. */
  peak: ExpectedPeak;
  /** Measured less that peak, in percent of the peak, once the run's offset is taken out. */
  ccsError: number | undefined;
  /** Minutes, measured less library. */
  retentionError: number | undefined;
  /** How much better the entry explains the feature than an unknown ion does: by m/z alone, */
  ofMass: number;
  /** by all its values, for whether the feature is any of its candidates, */
  againstNone: number;
  /** and for which of them it is. */
  againstRivals: number;
}

export function originOf({ basis }: ExpectedPeak): keyof Offsets {
  return basis === 'measured' ? 'measured' : 'predicted';
}

export function fitOf(feature: Feature, entry: Entry, { gas, ppm: tolerance, offsets, retention }: Conditions): Fit {
  const { peaks, errorModel } = entry;
  const ppm = ppmBetween(feature, entry);
  const ofMass = instrumentDensity(ppm, tolerance) * 2 * tolerance;
  const bothTimed = feature.retentionTime !== undefined && entry.retentionTime !== undefined;
  const retentionError = bothTimed ? feature.retentionTime! - entry.retentionTime! : undefined;
  const ofRetention = retentionError === undefined ? 1 : retentionEvidence(retentionError, retention);
  const featureCcs = featureCcsOf(feature, gas, entry);
  const expected = (peak: ExpectedPeak): number => peak.ccs * (1 + offsets[originOf(peak)] / 100);
  const errorFrom = (peak: ExpectedPeak): number => 100 * (featureCcs! / expected(peak) - 1);

  function ofCcs(scaleOfPredictions: number, degreesOfFreedom: number): number {
    if (featureCcs === undefined) return 1;
    const density = sum(peaks, (peak, at) => {
      const isMeasured = peak.basis === 'measured';
      const scale =
        (isMeasured ? errorModel.scalePerHalfWidth : scaleOfPredictions) * halfWidthOf(peak.interval, isMeasured);
      return (
        shareOfPeak(at, peaks.length) * studentDensity(logPercent(expected(peak), featureCcs), scale, degreesOfFreedom)
      );
    });
    return density * UNKNOWN_CCS_RANGE;
  }
  const peak = featureCcs === undefined ? peaks[0] : least(peaks, (one) => Math.abs(errorFrom(one)))!;
  return {
    entry,
    ppm,
    featureCcs,
    peak,
    ccsError: featureCcs === undefined ? undefined : errorFrom(peak),
    retentionError,
    ofMass,
    againstNone: ofMass * ofRetention * ofCcs(errorModel.scalePerHalfWidth, errorModel.degreesOfFreedom),
    againstRivals: ofMass * ofRetention * ofCcs(errorModel.choiceScalePerHalfWidth, errorModel.choiceDegreesOfFreedom),
  };
}

function instrumentDensity(error: number, tolerance: number): number {
  return studentDensity(error, tolerance / ERRORS_PER_TOLERANCE, INSTRUMENT_DEGREES_OF_FREEDOM);
}

function retentionEvidence(error: number, { tolerance, span, unrelated }: Conditions['retention']): number {
  return unrelated + (1 - unrelated) * instrumentDensity(error, tolerance) * span;
}
