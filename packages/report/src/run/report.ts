import { basename } from 'node:path';
import type { Scores } from '@ccsflow/compounds/measured';
import { commandLineOf, Store, type PluginLoaders, type RecordedRun } from '@ccsflow/core';
import { conditionsComment } from '@ccsflow/predict/ccs/saved-conditions';
import type { ComparisonDocument } from '@ccsflow/predict/identify/compare';
import type { LocationDocument } from '@ccsflow/predict/identify/locate';
import { describeIon } from '../details/ion.ts';
import { outputsByIon } from '../details/outputs.ts';
import { renderPage } from '../html.ts';
import { comparisonOf } from '../identification/comparison.ts';
import { locationOf } from '../identification/location.ts';
import { writeMethods } from '../methods/paragraph.ts';
import type { IonDetails, Report } from '../model.ts';
import { describeAccuracy } from './accuracy.ts';
import { groupFailures } from './failures.ts';
import { whyIncomplete } from './incomplete.ts';
import { labellerOf } from './labels.ts';
import { describeOutputs } from './outputs.ts';
import { ionRow, predictedIons, readPredictions, type Predictions } from './predictions.ts';
import { describeFields, describeShifts, describeSpectra } from './spectra.ts';
import { describeSteps } from './steps.ts';

/** Shared between the ions, which keeps a large report to tens of megabytes. */
const geometriesInReport = 25_000;

export interface ReportOptions {
  /** The absolute path of the cache that has the run. */
  cacheFolder: string;
  plugins: PluginLoaders;
  title?: string;
}

/** The report of a run, as the text of one HTML file. */
export async function renderReport(run: RecordedRun, options: ReportOptions): Promise<string> {
  const { report, detailsOf } = await describeReport(run, options);
  return renderPage(report, detailsOf);
}

export async function describeReport(
  run: RecordedRun,
  { cacheFolder, plugins, title }: ReportOptions,
): Promise<{ report: Report; detailsOf(row: number): IonDetails | undefined }> {
  const [tasks, result, predictions] = [run.readTasks(), run.readResult(), readPredictions(run)];
  const recorded = predictions?.rows ?? [];
  const outputsOf = outputsByIon(result?.outputs ?? run.readStreamed(), predictions?.axis ?? '');
  const rows = recorded.map((row) => ionRow(row, outputsOf(row.ion), predictions?.own));
  const labelOf = labellerOf(run);
  const archive = { store: new Store(cacheFolder, run), plugins };
  const outputs = predictions ? [] : describeOutputs(run, result, labelOf);
  const plainOutputs = predictions ? {} : (result?.outputs ?? run.readStreamed());
  const hasResults = outputs.length === 0 || outputs.some(({ items }) => items.some(({ failed }) => !failed));
  const comparison = run.readDocument('comparison') as ComparisonDocument | undefined;
  const location = run.readDocument('location') as LocationDocument | undefined;
  const report: Report = {
    kind: 'report',
    title: title ?? (predictions ? predictionsTitle(predictions) : run.workflow.name),
    run: describeRun(run),
    incomplete: result ? undefined : whyIncomplete(run, cacheFolder),
    notes: (run.readDocument('notes') as { notes: string[] } | undefined)?.notes,
    rows,
    gas: recorded[0]?.cells.gas?.toString(),
    conditions: predictions ? conditionsComment(run.readInputs()) : '',
    accuracy: describeAccuracy(rows, run.readDocument('scores') as Scores | undefined),
    comparison: comparison && comparisonOf(comparison),
    location: location && locationOf(location),
    outputs,
    shifts: await describeShifts(plainOutputs, labelOf),
    spectra: describeSpectra(plainOutputs, labelOf),
    fields: describeFields(plainOutputs, labelOf),
    steps: describeSteps(run.graph.nodes, tasks),
    failures: groupFailures({ tasks, labelOf, result, predictions }),
    methods: hasResults
      ? await writeMethods(run, tasks, archive, predictions && predictedIons(predictions))
      : undefined,
  };
  const geometries = Math.floor(geometriesInReport / rows.length);
  return { report, detailsOf: (row) => describeIon(outputsOf(recorded[row]!.ion), geometries) };
}

function describeRun({ id, workflow, started, ended, invocation, ccsflow = '' }: RecordedRun): Report['run'] {
  return {
    id,
    workflow: workflow.name,
    started,
    seconds: ended ? (Date.parse(ended) - Date.parse(started)) / 1000 : undefined,
    command: commandLineOf({ invocation }),
    version: ccsflow,
  };
}

/** Names the input file, if all rows came from one. */
function predictionsTitle({ rows }: Predictions): string {
  const [file, ...others] = new Set(rows.map(({ place }) => /^(.+\.\w+), /.exec(place)?.[1]));
  return `Collision cross sections${file && others.length === 0 ? `: ${basename(file)}` : ''}`;
}
