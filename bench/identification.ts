// Measures how well `compare` and `match` tell isomers apart, and fits their error models:
//   ./pnpm exec tsx bench/identification.ts [--instant OUT_OF_FOLD.csv] [--fast OUT_OF_FOLD.csv] [--write]
// A table has a workflow's out-of-fold predictions, in the columns set, scheme, source, smiles, adduct, gas, measured,
// ccs, low, high and perhaps sampling_error. --write ships the fitted models.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ERROR_MODELS, type ErrorModel } from '../packages/identify/src/errors/error-model.ts';
import { readMeasurements, type Measurement } from './identification/measurements.ts';
import { describePairs, fitPairs, judgePairs, pairsOf } from './identification/pairs.ts';
import { describeRanking, fitErrors, fitRanking, judgeTrials, trialsOf } from './identification/ranking.ts';

const options = { instant: { type: 'string' }, fast: { type: 'string' }, write: { type: 'boolean' } } as const;
const { values } = parseArgs({ options });
if (!values.instant && !values.fast) throw new Error('Give --instant or --fast, with out-of-fold predictions.');

function fitTo(measurements: Measurement[], start: ErrorModel): ErrorModel {
  const withPairs = fitPairs(pairsOf(measurements), fitErrors(measurements, start));
  return fitRanking(trialsOf(measurements), withPairs);
}

/** Each half is judged by the model of the other. */
function describe(measurements: Measurement[], start: ErrorModel): string[] {
  const halves = [0, 1].map((half) => measurements.filter((measurement) => measurement.half === half));
  const folds = halves.map((own, half) => ({ own, model: fitTo(halves[1 - half]!, start) }));
  const outcomes = (grouped: boolean) => folds.flatMap(({ own, model }) => judgeTrials(trialsOf(own), model, grouped));
  return [
    ...describePairs(folds.flatMap(({ own, model }) => judgePairs(pairsOf(own), model))),
    ...describeRanking(outcomes(false), outcomes(true)),
  ];
}

const models = { ...ERROR_MODELS };
for (const workflow of ['instant', 'fast'] as const) {
  const path = values[workflow];
  if (!path) continue;
  const measurements = await readMeasurements(path);
  console.log([workflow, ...describe(measurements, models[workflow])].join('\n'));
  models[workflow] = fitTo(measurements, models[workflow]);
  console.log(`Fitted to all: ${JSON.stringify(models[workflow])}\n`);
}
if (values.write)
  writeFileSync(
    new URL('../packages/identify/data/error-models.json', import.meta.url),
    `${JSON.stringify(models, null, 2)}\n`,
  );
