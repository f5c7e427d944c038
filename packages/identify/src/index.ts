// Values in, values out: nothing here needs a file system or the engine.
export { isomerPairs } from './compare/isomers.ts';
export { comparisonColumns, comparisonRows, type ComparisonRow } from './compare/rows.ts';
export { errorModelOf } from './errors/error-model.ts';
export { judgeCandidates } from './match/probability.ts';
export { matchRows, type MatchRow, type Tolerances } from './match/rows.ts';
export { candidateSearch } from './match/search.ts';
export type { Entry, ExpectedPeak } from './read/entry.ts';
export { openFeatures, type FeatureOptions, type Features } from './read/features.ts';
export { kindOfAdducts } from './read/ion-kind.ts';
export { readLibrary, type Library, type LibraryOptions } from './read/library.ts';
