// `npm run train -- FOLDER` fits the shipped models to the measured tables there, and renews docs/accuracy.md.
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import type { InstantModel } from '@ccsflow/model/parts';
import { computedRows, readComputed, storeComputed } from './models/computed.ts';
import { fitFastTier, fitResidual, type UnseenEnsemble } from './models/fast.ts';
import { accuracyTables, offsetTable, renewFigures } from './models/figures.ts';
import { dataFile, modelText, shipModel } from './models/files.ts';
import { fitGraph, type GraphFit } from './models/graph.ts';
import { writeOutOfFold } from './models/out-of-fold.ts';
import { readMeasured, type Measurement, type TableRow } from './models/tables.ts';
import { checkTier, fitInstantTier, missesOf, type Checked } from './models/tiers.ts';

const USAGE = 'Usage: npm run train -- FOLDER [--computed FILE] [--keep FILE] [--out-of-fold FOLDER]';
const CREDIT = 'Fitted to the measured cross sections that docs/accuracy.md credits.';

const text = { type: 'string' } as const;
const { values: options, positionals } = parseArgs({
  options: { computed: text, keep: text, 'out-of-fold': text },
  allowPositionals: true,
});
if (positionals.length !== 1) throw new Error(USAGE);

interface Kept {
  rows: TableRow[];
  graph: GraphFit;
}

const hasIon = (row: TableRow): row is Measurement => row.ion !== undefined;

async function ship(tier: string, model: object, checked: Checked[], { offsets }: GraphFit): Promise<void> {
  await shipModel(tier, modelText(model, CREDIT));
  if (options['out-of-fold']) await writeOutOfFold(join(options['out-of-fold'], `out-of-fold-${tier}.csv`), checked);
  await renewFigures(accuracyTables(tier, checked, offsets));
}

async function trainInstant(): Promise<Kept> {
  const rows = await readMeasured(positionals[0]!);
  const graph = await fitGraph(rows.filter(hasIon));
  if (options.keep) await writeFile(options.keep, serialize({ rows, graph }));
  const checked = [...checkTier(graph.unseen, fitInstantTier), ...missesOf(rows.filter(({ ion }) => !ion))];
  await ship('instant', { ...graph.model, ...fitInstantTier(graph.unseen).parts }, checked, graph);
  await renewFigures({ offsets: offsetTable(graph.offsets) });
  return { rows, graph };
}

async function trainFast({ rows, graph }: Kept): Promise<void> {
  const stored = await readComputed();
  const computed = computedRows(stored, rows);
  const { residual, unseen } = await fitResidual(rows.filter(hasIon), graph, computed);
  const { interval } = JSON.parse(await readFile(dataFile('instant'), 'utf8')) as InstantModel;
  const fit = (some: readonly UnseenEnsemble[]) => fitFastTier(some, graph.effects, interval);
  const failed = [...computed.keys()].filter((row) => !computed.get(row) || !row.ion);
  const checked = [...checkTier(unseen, fit), ...missesOf(failed)];
  await ship('fast', { provenance: stored.provenance, residual, ...fit(unseen).parts }, checked, graph);
}

if (options.computed) await storeComputed(options.computed);
const isKept = options.keep !== undefined && existsSync(options.keep);
await trainFast(isKept ? (deserialize(await readFile(options.keep!)) as Kept) : await trainInstant());
