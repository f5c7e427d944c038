import { basename } from 'node:path';
import type { Member } from '@ccsflow/chem';
import { shellQuote, taskName, type OutputItem, type RecordedRun, type RunResult } from '@ccsflow/core';
import { describeEnsemble } from '../ensemble.ts';
import { renderPage } from '../html.ts';
import { writeMethods } from '../methods/paragraph.ts';
import type { Ensemble, Report } from '../model.ts';
import { groupFailures } from './failures.ts';
import { ionRow, readPredictions, type Predictions } from './predictions.ts';
import { describeSteps } from './steps.ts';

/** Shared between the ions, which keeps a large report to tens of megabytes. */
const geometriesInReport = 25_000;
const longestOutput = 2000;

/** The report of a run, as the text of one HTML file. */
export function renderReport(run: RecordedRun, { title }: { title?: string } = {}): string {
  const [tasks, result, predictions] = [run.readTasks(), run.readResult(), readPredictions(run)];
  const recorded = predictions?.rows ?? [];
  const corrected = recorded.some(
    ({ cells }) => typeof cells.uncorrected === 'number' && cells.uncorrected !== cells.ccs,
  );
  const report: Report = {
    kind: 'report',
    title: title ?? (predictions ? predictionsTitle(predictions) : run.workflow.name),
    run: {
      id: run.id,
      workflow: run.workflow.name,
      started: run.started,
      seconds: run.ended ? (Date.parse(run.ended) - Date.parse(run.started)) / 1000 : undefined,
      command: run.invocation && ['ccsflow', ...run.invocation.args].map(shellQuote).join(' '),
      version: run.ccsflow ?? '',
    },
    warning: result ? undefined : whyIncomplete(run),
    rows: recorded.map(ionRow),
    gas: recorded[0]?.cells.gas?.toString(),
    outputs: predictions || !result ? [] : outputTexts(result),
    steps: describeSteps(run.graph.nodes, tasks),
    failures: groupFailures(tasks, result, predictions),
    methods: writeMethods(run, tasks, { predicts: predictions !== undefined, corrected }),
  };
  return renderPage(report, predictions && result && ensembleReader(predictions, result));
}

/** Names the input file, if all rows came from one. */
function predictionsTitle({ rows }: Predictions): string {
  const [file, ...others] = new Set(rows.map(({ place }) => /^(.+\.\w+), /.exec(place)?.[1]));
  return `Collision cross sections${file && others.length === 0 ? `: ${basename(file)}` : ''}`;
}

function whyIncomplete({ state, error, id }: RecordedRun): string {
  if (state === 'running') return 'This run is still going. Its results will be in a report written after it ends.';
  const cause = error ? `stopped: ${error}\n` : `was ${state === 'killed' ? 'killed' : 'interrupted'}. `;
  return `This run ${cause}It has no results yet. To go on with it: ccsflow resume ${id}`;
}

function show(value: unknown): string {
  if (typeof value === 'string') return value;
  const item = value as OutputItem | null;
  if (typeof item?.index !== 'object' || !('value' in item || 'error' in item)) return JSON.stringify(value);
  return `${taskName({ node: '', index: item.index })} ${'error' in item ? `failed: ${item.error}` : show(item.value)}`;
}

function outputTexts({ outputs }: RunResult): Report['outputs'] {
  return Object.entries(outputs).map(([name, value]) => {
    const text = Array.isArray(value)
      ? value
          .slice(0, longestOutput / 2)
          .map(show)
          .join('\n')
      : show(value);
    return { name, text: text.length > longestOutput ? `${text.slice(0, longestOutput)} …` : text };
  });
}

function ensembleReader({ axis, rows }: Predictions, { outputs }: RunResult): (row: number) => Ensemble | undefined {
  const items = (Array.isArray(outputs.ensemble) ? outputs.ensemble : []) as OutputItem<Member[]>[];
  const byIon = new Map(items.map((item) => [item.index?.[axis], item]));
  const geometries = Math.max(3, Math.floor(geometriesInReport / rows.length));
  return (row) => {
    // A large value is parsed when it is read, so only one ensemble is in memory at a time.
    const item = byIon.get(rows[row]!.ion ?? -1);
    const members = item && 'value' in item ? item.value : undefined;
    // A user's workflow may give anything under this name.
    const usable = Array.isArray(members) && members[0]?.molecule?.elements && typeof members[0].weight === 'number';
    return usable ? describeEnsemble(members, geometries) : undefined;
  };
}
