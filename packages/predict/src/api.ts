// The commands as functions. Each loads its code when it is called, since every plugin imports this package too.
import type { PredictionRow } from '@ccsflow/compounds';
import { InputError } from '@ccsflow/core';
import { openRunner, printNotice, type EngineOptions } from '@ccsflow/host/library';
import type { Runner } from '@ccsflow/host/runner';
import type { ComparisonRow, MatchRow } from '@ccsflow/identify';
import type { Cell, Sheet, Source } from '@ccsflow/tables';
import type { CompareOptions as CompareSettings } from './identify/compare.ts';
import type { MatchOptions as MatchSettings } from './identify/match.ts';
import type { RefineOptions } from './identify/refine.ts';
import type { EvaluateOptions as EvaluateSettings, Evaluation } from './measured/evaluate.ts';
import type { PredictOptions as PredictSettings } from './prediction/predict.ts';

export type { ComparisonRow, Evaluation, MatchRow, PredictionRow };

/** A command's flags in camel case. What the command would say on standard error goes to `onEvent`, if given, as notices. */
type OptionsOf<Settings> = Omit<Settings, 'adduct' | 'announce' | 'warn' | 'onRows'> &
  Omit<EngineOptions, 'plugins'> & { adduct?: string | string[] };

export type PredictOptions = OptionsOf<PredictSettings>;
export type CompareOptions = OptionsOf<CompareSettings>;
export type MatchOptions = OptionsOf<MatchSettings & RefineOptions & { refine?: boolean }>;
export type EvaluateOptions = OptionsOf<EvaluateSettings>;

/** A file's path, or its rows. */
export type TableInput = string | Record<string, Cell | undefined>[];

/** The rows of `ccsflow predict --json`. An input is a SMILES, an InChI, or the path of a file or folder. */
export async function predict(inputs: string | string[], options: PredictOptions = {}): Promise<PredictionRow[]> {
  const { predictTable } = await import('./prediction/predict.ts');
  const predicted = await predictTable(listOf(inputs), ...(await prepare(options)));
  return (await rowsOf(predicted!.sheet)) as PredictionRow[];
}

/** The rows of `ccsflow compare --json`. */
export async function compare(inputs: string | string[], options: CompareOptions = {}): Promise<ComparisonRow[]> {
  const { compareIsomers } = await import('./identify/compare.ts');
  return (await compareIsomers(listOf(inputs), ...(await prepare(options))))!.rows;
}

/** The rows of `ccsflow match --json`. */
export async function match(
  features: TableInput,
  library: TableInput,
  options: MatchOptions = {},
): Promise<MatchRow[]> {
  const { matchStructures, matchTables } = await import('./identify/match.ts');
  const measured = sourceOf('features', features);
  if (options.refine && typeof library !== 'string') throw new InputError('refine: the structures must be a file');
  const matches = options.refine
    ? await matchStructures(measured, library as string, ...(await prepare(options)))
    : await matchTables(measured, sourceOf('library', library), options);
  settingsOf(options).warn(matches!.notes);
  return (await rowsOf(matches!)) as MatchRow[];
}

/** What `ccsflow evaluate --json` prints. */
export async function evaluate(table: string, options: EvaluateOptions = {}): Promise<Evaluation> {
  const { evaluateTable } = await import('./measured/evaluate.ts');
  return (await evaluateTable(table, ...(await prepare(options))))!;
}

type SharedOptions = OptionsOf<unknown>;
type Settings<Options> = Omit<Options, 'adduct'> & {
  adduct?: string[];
  announce(line: string): void;
  warn(lines: string[]): void;
};

async function prepare<Options extends SharedOptions>(options: Options): Promise<[Settings<Options>, Runner]> {
  return [settingsOf(options), await openRunner(options)];
}

function settingsOf<Options extends SharedOptions>(options: Options): Settings<Options> {
  const announce = (message: string): void => (options.onEvent ?? printNotice)({ type: 'notice', message });
  const adduct = options.adduct === undefined ? undefined : [options.adduct].flat();
  return { ...options, adduct, announce, warn: (lines) => lines.forEach(announce) };
}

/** With no input, the command would read standard input. */
function listOf(inputs: string | string[]): string[] {
  const list = [inputs].flat();
  if (list.length > 0 && list.every((input) => typeof input === 'string')) return list;
  throw new InputError("Expected a SMILES, an InChI or a file's path, or a list of them");
}

function sourceOf(name: string, table: TableInput): string | Source {
  return typeof table === 'string' ? table : { name: `${name}.json`, bytes: Buffer.from(JSON.stringify(table)) };
}

async function rowsOf(sheet: Sheet): Promise<Record<string, Cell>[]> {
  return (await import('@ccsflow/tables')).recordsOf(sheet);
}
