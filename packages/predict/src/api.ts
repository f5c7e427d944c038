// The commands as functions. Each loads its code when it is called, since every plugin imports this package too.
import type { PredictionRow } from '@ccsflow/compounds';
import { InputError } from '@ccsflow/core';
import { openRunner, printNotice, type EngineOptions } from '@ccsflow/host/library';
import type { Runner } from '@ccsflow/host/runner';
import type { ComparisonRow, LocationRow, MatchRow } from '@ccsflow/identify';
import type { Cell, LongSheet, Source } from '@ccsflow/tables';
import type { CompareOptions as CompareSettings } from './identify/compare.ts';
import type { LocateOptions as LocateSettings } from './identify/locate.ts';
import type { MatchOptions as MatchSettings } from './identify/match.ts';
import type { EvaluateOptions as EvaluateSettings, Evaluation } from './measured/evaluate.ts';
import type { PredictOptions as PredictSettings } from './prediction/predict.ts';

export type { ComparisonRow, Evaluation, LocationRow, MatchRow, PredictionRow };

/** A command's flags in camel case. What the command would say on standard error goes to `onEvent`, if given, as notices. */
type OptionsOf<Settings> = Omit<Settings, 'adduct' | 'announce' | 'warn' | 'onRows'> &
  Omit<EngineOptions, 'plugins'> & { adduct?: string | string[] };

export type PredictOptions = OptionsOf<PredictSettings>;
export type CompareOptions = OptionsOf<CompareSettings>;
export type MatchOptions = OptionsOf<MatchSettings & { refine?: boolean }>;
export type LocateOptions = OptionsOf<LocateSettings> & Pick<LocateSettings, 'adduct'>;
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
  const { compareInputs } = await import('./identify/compare.ts');
  return (await compareInputs(listOf(inputs), ...(await prepare(options))))!.rows;
}

/** The rows of `ccsflow match --json`. */
export async function match(
  features: TableInput,
  library: TableInput,
  options: MatchOptions = {},
): Promise<MatchRow[]> {
  const { matchTables } = await import('./identify/match.ts');
  const settings = settingsOf(options);
  const runner = options.refine ? await openRunner(options) : undefined;
  const matches = await matchTables(sourceOf('features', features), sourceOf('library', library), settings, runner);
  settings.warn([...matches!.notes, ...matches!.failures]);
  return (await rowsOf(matches!)) as MatchRow[];
}

/** The rows of `ccsflow locate --json`. The parent is a SMILES, an InChI, or the path of a file with one structure. */
export async function locate(parent: string, options: LocateOptions): Promise<LocationRow[]> {
  const { locateChange } = await import('./identify/locate.ts');
  const [settings, runner] = await prepare(options);
  return (await locateChange(parent, { ...settings, adduct: settings.adduct?.join() ?? options.adduct }, runner))!.rows;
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

async function rowsOf(sheet: LongSheet): Promise<Record<string, Cell>[]> {
  return (await import('@ccsflow/tables')).recordsOf(sheet);
}
