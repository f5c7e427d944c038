import { sum } from 'd3-array';
import { TYPICAL_CCS, type Scale } from '../scale/scale.ts';
import type { Calibration, FirstCalibration } from './calibration.ts';

/** Of the calibration that ccsflow 0.1.0 shipped. A fit that refined it kept its regions, and shifted its weights. */
const FIRST_SHIPPED = {
  regions: { count: 268, totalSize: 73.97 },
  instrument: { offset: -0.0008527, size: -0.1271, negative: -0.02011 },
  interval: 0.01835,
};
/** That fit put this share of an instrument's difference into its three terms, and the rest into all others. */
const INSTRUMENT_SHARE = 0.93;

/**
 * One that refined the shipped calibration becomes the laboratory's scale alone, since its other terms mended an
 * ensemble search that is gone. One that was fitted afresh stays as it is.
 */
export function migrated(first: FirstCalibration): Calibration {
  const { correction, regions, interval, domain, ...common } = first;
  const renewed = { ...common, version: 2 as const, name: first.potential.name };
  return refinesShipped(first)
    ? { ...renewed, scale: scaleOf(first) }
    : { ...renewed, own: { correction, regions, interval, domain } };
}

function refinesShipped({ regions }: FirstCalibration): boolean {
  const { count, totalSize } = FIRST_SHIPPED.regions;
  const total = sum(regions, ({ size }) => size);
  return regions.length === count && Math.abs(total - totalSize) < 1e-6;
}

/** The file does not say which ions its standards were, so the scale covers all that the file's terms did. */
function scaleOf({ correction, interval }: FirstCalibration): Scale {
  const terms = Object.entries(FIRST_SHIPPED.instrument).map(([name, shipped]) => {
    const weight = correction[`instrument: ${name}`]?.weight ?? shipped;
    return [name, (weight - shipped) / INSTRUMENT_SHARE] as const;
  });
  const [smallest, largest] = correction['instrument: size']?.range ?? [0, 0];
  return {
    terms: Object.fromEntries(terms),
    widening: Math.max(1, (interval.all ?? 0) / FIRST_SHIPPED.interval),
    sizes: [TYPICAL_CCS * Math.exp(smallest), TYPICAL_CCS * Math.exp(largest)],
    charges: [-1, 1],
  };
}
