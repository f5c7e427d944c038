// Measured values: how a column of them is read, and how predictions compare with them.
export * from './columns.ts';
export { readMeasuredValues, type MeasuredValues } from './own-values.ts';
export { quantile } from './quantile.ts';
export { percentError, scoreOf, scoresOf, type Comparison, type Score, type Scores } from './scores.ts';
export { comparisonExtensions, comparisonSheet } from './sheet.ts';
export { standardsOf, type Standard, type Standards } from './standards.ts';
