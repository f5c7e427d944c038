// Values in, values out: nothing here needs a file system or the engine.
export {
  compare,
  DEFAULT_RESOLVING_POWER,
  soleGasOf,
  type CompareOptions,
  type Comparisons,
} from './compare/compare.ts';
export { comparisonColumns, type ComparisonRow } from './compare/rows.ts';
export { locate, type LocateOptions, type Location } from './locate/locate.ts';
export { locationColumns, type LocationRow } from './locate/rows.ts';
export { isotopeLabel } from './match/isotopes.ts';
export { DEFAULT_PPM, match, type Matches, type MatchOptions } from './match/match.ts';
export { synonymsOf, unmatchedCells, type MatchRow } from './match/rows.ts';
export { matchStructures, type StructureOptions } from './match/structures.ts';
export { instantPredictor, type Predictor } from './predictor/predictor.ts';
