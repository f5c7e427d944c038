// Measures how well `compare` and `match` tell isomers apart, and fits their error model:
//   ./pnpm exec tsx bench/identification.ts [--write] OUT_OF_FOLD.csv...
// A table has a workflow's out-of-fold predictions, in the columns set, scheme, source, smiles, adduct, gas, measured,
// ccs, low, high and perhaps sampling_error. One model is fitted to all tables, and --write ships it.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ERROR_MODEL, errorModelFile, type ErrorModel } from '../packages/predict/src/error-model.ts';
import { readMeasurements } from './identification/measurements.ts';
import { describePairs, fitPairs, judgePairs, pairsOf, type Pair } from './identification/pairs.ts';
import { describeRanking, fitRanking, judgeTrials, trialsOf, type Trial } from './identification/ranking.ts';

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
if (positionals.length === 0) throw new Error('Give the tables of out-of-fold predictions.');

const tables: { path: string; pairs: Pair[]; trials: Trial[] }[] = [];
for (const path of positionals) {
  const measurements = await readMeasurements(path);
  // Features are grouped within one table only.
  const trials = trialsOf(measurements.map((one) => ({ ...one, source: `${path} ${one.source}` })));
  tables.push({ path, pairs: pairsOf(measurements), trials });
}

function fitTo(halves: number[]): ErrorModel {
  const pairs = tables.flatMap((table) => table.pairs).filter(({ first }) => halves.includes(first.half));
  const trials = tables.flatMap((table) => table.trials).filter(({ half }) => halves.includes(half));
  return fitRanking(trials, fitPairs(pairs, ERROR_MODEL));
}

const folds = [0, 1].map((half) => ({ half, model: fitTo([1 - half]) }));
for (const { path, pairs, trials } of tables) {
  const judged = folds.flatMap(({ half, model }) =>
    judgePairs(
      pairs.filter(({ first }) => first.half === half),
      model,
    ),
  );
  const outcomes = (grouped: boolean) =>
    folds.flatMap(({ half, model }) =>
      judgeTrials(
        trials.filter((trial) => trial.half === half),
        model,
        grouped,
      ),
    );
  console.log(['', path, ...describePairs(judged), ...describeRanking(outcomes(false), outcomes(true))].join('\n'));
}

const fitted = `${JSON.stringify(fitTo([0, 1]), null, 2)}\n`;
console.log(`\nFitted to all:\n${fitted}`);
if (values.write) writeFileSync(errorModelFile, fitted);
