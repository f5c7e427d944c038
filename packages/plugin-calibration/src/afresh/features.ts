import { TYPICAL_CCS, type Features } from '@ccsflow/model/parts';
import type { Description } from '../ensemble/describe.ts';
import { regionsOf } from './regions.ts';

/** The typical value and the typical spread of each measure of shape. */
const SHAPES: Record<string, [number, number]> = {
  anisotropy: [0.4, 0.25],
  eccentricity: [0.7, 0.5],
  polarity: [0.05, 0.04],
  burial: [8, 3],
};

/**
 * What the correction is linear in. The part of a name before the colon is its family, which sets its prior.
 * Calibration files refer to these names, so a feature's meaning must never change.
 */
export function featuresOf(ion: Description, ccs: number, centres: readonly Features[] = []): Features {
  const { kind, charge, atoms, groups, shape } = ion;
  const size = Math.log(ccs / TYPICAL_CCS);
  const rotors = groups['rotatable bond'] ?? 0;
  const flexibility = rotors / (rotors + 10);
  const carrier = charge < 0 ? 'anion' : kind === 'metal adduct' ? 'metal' : 'cation';
  // How much more spread out the ensemble is than is usual for so many atoms. The search errs most at the extremes.
  const bulk = atoms - 0.75 * (groups['element H'] ?? 0);
  const extension = Math.log(ccs / (60 + 8.5 * bulk ** 0.8));
  const features: Features = {
    'instrument: offset': 1,
    'instrument: size': size,
    'instrument: negative': Number(charge < 0),
    [`kind: ${kind}`]: 1,
    [`kind: ${kind}, size`]: size,
    [`kind: ${carrier}, flexibility`]: flexibility,
    [`kind: ${carrier}, small`]: 2 * Math.max(0, Math.log(145 / ccs)),
    'flexibility: all': flexibility,
    'flexibility: long': Math.max(0, rotors - 20) / 20,
    'flexibility: unsettled': Math.min(1, Math.max(0, rotors - 24) / 6),
    'extension: all': 2 * extension,
    'extension: flexible': 4 * extension * flexibility,
    [`extension: ${carrier}`]: extension,
  };
  for (const [name, [typical, spread]] of Object.entries(SHAPES)) {
    features[`shape: ${name}`] = features[`shape: ${name}, ${carrier}`] = (shape[name]! - typical) / spread;
  }
  // A group adds an area, so its share of the cross section falls as the ion grows.
  const share = TYPICAL_CCS / ccs;
  for (const [name, count] of Object.entries(groups)) {
    if (name.startsWith('charge')) features[`site: ${name}`] = count;
    else {
      features[`group: ${name}`] = (share * count) / 4;
      // What a group does to the charge saturates: the first one binds it.
      features[`binding: ${name}, ${carrier}`] = (share * Math.sqrt(count)) / 2;
    }
  }
  return centres.length > 0 ? Object.assign(features, regionsOf(centres).features(positionOf(ion, ccs))) : features;
}

/** Where an ion lies among the others. Ions of one chemical class, size and adduct lie close together. */
export function positionOf({ kind, groups, shape }: Description, ccs: number): Features {
  const position: Features = { [kind]: 1, size: 5 * Math.log(ccs / TYPICAL_CCS) };
  for (const [name, [typical, spread]] of Object.entries(SHAPES)) {
    position[name] = (0.4 * (shape[name]! - typical)) / spread;
  }
  for (const [name, count] of Object.entries(groups)) {
    if (!name.startsWith('charge')) position[name] = ((TYPICAL_CCS / ccs) * Math.sqrt(count)) / 2;
  }
  return position;
}

/** What the interval's width is linear in. All are at least 0. */
export function widthFeaturesOf(ion: Description, ccs: number, centres: readonly Features[]): Features {
  const flexibility = Math.min(1, (ion.groups['rotatable bond'] ?? 0) / 12);
  // 0 at the centre of a class of fitted ions, and 1 beyond the reach of them all.
  const distance =
    Math.sqrt(Math.max(0, Math.min(4, ...regionsOf(centres).squaredDistances(positionOf(ion, ccs))))) / 2;
  return {
    all: 1,
    remote: distance,
    'remote and flexible': distance * flexibility,
    'water loss': Number(ion.kind === 'water loss'),
  };
}
