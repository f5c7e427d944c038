// `npx tsx training/identification.ts FOLDER [--write]` measures compare, match and locate on the out-of-fold
// predictions that `npm run train -- ... --out-of-fold FOLDER` wrote. --write ships the error models that fit them.
// To test locate with fast too, run `ccsflow predict FOLDER/positions.csv --out FOLDER/positions-fast.csv` and repeat.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ERROR_MODELS, type ErrorModel } from '@ccsflow/identify/parts';
import { writeTable } from '@ccsflow/tables/files';
import { readMeasurements, type Measurement } from './identification/measurements.ts';
import { describePairs, fitPairs, pairsOf } from './identification/pairs.ts';
import { casesOf, describeLocating, fitErrorWithParent, ionsOfCases } from './identification/positions.ts';
import { describeRanking, fitErrors, fitRanking } from './identification/ranking.ts';

const { values: options, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
const [folder] = positionals;
if (folder === undefined) throw new Error('Give the folder with the out-of-fold predictions.');

const measured = await readMeasurements(folder);
const cases = casesOf(measured.instant);
await writeTable(join(folder, 'positions.csv'), ionsOfCases(cases));
const models = { ...ERROR_MODELS };
for (const workflow of ['instant', 'fast'] as const) {
  const measurements = measured[workflow];
  const pairs = pairsOf(measurements);
  const fitTo = (isUsed: (measurement: Measurement) => boolean): ErrorModel => {
    const used = measurements.filter(isUsed);
    const ofRanking = fitRanking(used, fitErrors(used, ERROR_MODELS[workflow]));
    return {
      ...ofRanking,
      errorWithParent: fitErrorWithParent(cases, used, measurements, ofRanking),
      pair: fitPairs(
        pairs.filter(({ first }) => isUsed(first)),
        workflow === 'fast',
      ),
    };
  };
  // Each half of the formulas is judged by the model of the other.
  const ofOtherHalf = [0, 1].map((tested) => fitTo(({ half }) => half !== tested));
  const lines = [...describePairs(pairs, ofOtherHalf), ...describeRanking(measurements, ofOtherHalf)];
  lines.push(...(await describeLocating(cases, workflow, folder, ofOtherHalf)));
  models[workflow] = fitTo(() => true);
  console.log([workflow, ...lines, JSON.stringify(models[workflow]), ''].join('\n'));
}
if (options.write) {
  const path = new URL('../data/error-models.json', import.meta.resolve('@ccsflow/identify'));
  await writeFile(path, `${JSON.stringify(models, null, 2)}\n`);
}
