// What training needs to fit the error models and to test them.
export { chanceOfOrder, chanceSeparable, densityAt, differenceOf, errorAbout } from './compare/difference.ts';
export { smallestSeparablePercent, verdictOf, type Side } from './compare/difference.ts';
export { pairsAmong, relationFinder, type Relation } from './compare/pairs.ts';
export { ERROR_MODELS, halfWidthOf, logPercent, type ErrorModel, type PairModel } from './errors/error-model.ts';
export { studentDensity } from './errors/student.ts';
export { chancesOfPositions, type Expected } from './locate/chances.ts';
export { rankCandidates } from './match/ranking.ts';
export type { Entry } from './read/entry.ts';
export type { Feature } from './read/features.ts';
