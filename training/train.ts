// `npm run train -- FOLDER` fits the shipped models to the measured tables there, and renews docs/accuracy.md.
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { computedRows, keyOf, readComputed } from './models/computed.ts';
import { fitFastTier, withEnsembles, type UnseenEnsemble } from './models/fast.ts';
import { accuracyFigures, renewFigures } from './models/figures.ts';
import { modelText, shipModel } from './models/files.ts';
import { writeOutOfFold } from './models/out-of-fold.ts';
import { fitRegressions, type RegressionFits, type Unseen } from './models/regressions.ts';
import { readMeasured, type Measurement, type TableRow } from './models/tables.ts';
import { checkTier, fitInstantTier, missesOf } from './models/tiers.ts';
import { taughtIons } from './teacher/lessons.ts';

const USAGE = 'Usage: npm run train -- FOLDER [--keep FILE] [--out-of-fold FOLDER]';

const text = { type: 'string' } as const;
const { values: options, positionals } = parseArgs({
  options: { keep: text, 'out-of-fold': text },
  allowPositionals: true,
});
if (positionals.length !== 1) throw new Error(USAGE);

const hasIon = (row: TableRow): row is Measurement => row.ion !== undefined;

async function fitAll(): Promise<{ rows: TableRow[]; fits: RegressionFits }> {
  const rows = await readMeasured(positionals[0]!);
  const taught = taughtIons((ion) => stored.ions[keyOf(ion)]?.[0]);
  console.log(`${rows.length} measured rows, ${taught.length} taught ions`);
  const fitted = { rows, fits: await fitRegressions(rows.filter(hasIon), computedRows(stored, rows), taught) };
  if (options.keep) await writeFile(options.keep, serialize(fitted));
  return fitted;
}

const stored = await readComputed();
const isKept = options.keep !== undefined && existsSync(options.keep);
const { rows, fits } = isKept
  ? (deserialize(await readFile(options.keep!)) as Awaited<ReturnType<typeof fitAll>>)
  : await fitAll();
const computed = computedRows(stored, rows);
const ensembles = withEnsembles(fits.unseen, computed);

const fitInstantParts = (some: readonly Unseen[]) => fitInstantTier(some, fits.untaught);
const instantParts = fitInstantParts(fits.unseen).parts;
const fitFastParts = (some: readonly UnseenEnsemble[]) => fitFastTier(some, fits.effects, instantParts.interval);
const tiers = {
  instant: {
    parts: instantParts,
    checked: [...checkTier(fits.unseen, fitInstantParts), ...missesOf(rows.filter(({ ion }) => !ion))],
  },
  fast: {
    parts: { provenance: stored.provenance, ...fitFastParts(ensembles).parts },
    checked: [
      ...checkTier(ensembles, fitFastParts),
      ...missesOf([...computed.keys()].filter((row) => !computed.get(row) || !row.ion)),
    ],
  },
};

for (const tier of ['instant', 'fast'] as const) {
  const { parts, checked } = tiers[tier];
  await shipModel(tier, modelText({ ...fits.whole[tier], ...parts }));
  if (!options['out-of-fold']) continue;
  for (const [fold, regressions] of fits.byFormula.entries()) {
    const folder = join(options['out-of-fold'], `formula-${fold}`);
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, `${tier}.json`), modelText({ ...regressions[tier], ...parts }));
  }
  await writeOutOfFold(join(options['out-of-fold'], `out-of-fold-${tier}.csv`), checked);
}
await renewFigures(accuracyFigures(tiers.fast.checked, tiers.instant.checked, fits.offsets));
