// Candidates from SIRIUS or MetFrag: each belongs to a feature, and comes with a score.
import { InputError } from '@ccsflow/base';
import { chooseColumn, fitsColumn, numbersOf, usualColumns, type Table } from '@ccsflow/tables';
import { group, min, sort } from 'd3-array';
import type { Entry } from './entry.ts';
import type { Feature } from './features.ts';

export interface BelongingOptions {
  /** The library's column that names each candidate's feature. */
  featureColumn?: string;
  scoreColumn?: string;
}

export interface Belonging {
  /** For each row of the library, the `labelOf` its feature. Empty for a row that competes for all. */
  labels?: string[];
  /** For each row, the logarithm of its weight before its m/z and CCS are seen. */
  logPriors?: number[];
  notes: string[];
}

/** Only these programs write such headers, so their columns are what they seem. */
const SIRIUS_OR_METFRAG = /^(?:mappingFeatureId|CSI:FingerIDScore|FragmenterScore)$/i;

export function isFromSearch(headers: string[]): boolean {
  return headers.some((header) => SIRIUS_OR_METFRAG.test(header));
}

/** Daltons. A feature this far from a candidate's m/z is not the one that the candidate was found for. */
const SAME_MZ = 0.05;

/** A weight of zero would leave a feature whose candidates all have it with none. */
const LEAST_WEIGHT = 1e-9;

/** A spreadsheet may have made 7.0 of the feature 7. */
export function labelOf(name: string): string {
  return name.toLowerCase().replace(/^(\d+)[.,]0+$/, '$1');
}

export function belongingOf(table: Table, entries: Entry[], features: Feature[], options: BelongingOptions): Belonging {
  const { source, columns, rows } = table;
  const featureAt = featureColumn(table, entries, features, options.featureColumn);
  const scoreSpec = { ...usualColumns.score, chosen: options.scoreColumn };
  const isScored = options.scoreColumn !== undefined || featureAt !== undefined || isFromSearch(columns);
  const scoreAt = isScored ? chooseColumn({ name: source, headers: columns, rows }, scoreSpec) : undefined;
  const notes = [
    featureAt !== undefined && `${source}: each candidate competes only for its feature in "${columns[featureAt]}".`,
    scoreAt !== undefined && `${source}: each candidate is weighted by its "${columns[scoreAt]}".`,
  ];
  return {
    labels: featureAt === undefined ? undefined : rows.map(({ cells }) => labelOf(cells[featureAt]!)),
    logPriors: scoreAt === undefined ? undefined : logPriorsOf(table, scoreAt),
    notes: notes.filter((note) => note !== false),
  };
}

/** A library may have numbered the features of another run. A column counts if it names these, at their own m/z. */
function featureColumn(
  table: Table,
  entries: Entry[],
  features: Feature[],
  chosen: string | undefined,
): number | undefined {
  const { source: name, columns: headers, rows } = table;
  const spec = { ...usualColumns.feature, chosen };
  const columns =
    chosen === undefined
      ? [...headers.keys()].filter((at) => fitsColumn(headers[at]!, spec))
      : [chooseColumn({ name, headers }, spec) ?? []].flat();
  if (columns.length === 0) return undefined;
  const byLabel = group(features, (feature) => labelOf(feature.name));
  const tallies = columns.map((column) => {
    const featuresOf = (row: number) => byLabel.get(labelOf(rows[row]!.cells[column]!)) ?? [];
    const fitting = entries.filter(({ row, mz }) =>
      featuresOf(row).some((feature) => Math.abs(feature.mz! - mz) < SAME_MZ),
    );
    const named = rows.filter((_, row) => featuresOf(row).length > 0);
    return { column, named: named.length, fitting: new Set(fitting.map(({ row }) => row)).size };
  });
  const { column, named, fitting } = sort(tallies, (a, b) => b.fitting - a.fitting || b.named - a.named)[0]!;
  if (chosen === undefined && !isFromSearch(headers)) return fitting > named / 2 ? column : undefined;
  if (named > 0 || rows.length === 0) return column;
  throw new InputError(
    `${name}: "${headers[column]}" names none of the features: it has "${rows[0]!.cells[column]}", and they have ` +
      `"${features[0]?.name}". Choose their column with --name-column, or give --feature-column "" to let all compete.`,
  );
}

/** A score is a weight. Scores that go below zero, as CSI:FingerID's do, are the logarithms of weights. */
function logPriorsOf(table: Table, column: number): number[] {
  const scores = numbersOf(table, column).map((score, at) => {
    if (typeof score === 'number') return score;
    if (/^(?:|n\/?a|nan|-inf(?:inity)?)$/i.test(table.rows[at]!.cells[column]!)) return undefined;
    throw new InputError(`${table.source}, row ${table.rows[at]!.row}: ${score.problem}`);
  });
  const lowest = min(scores, (score) => score) ?? 1;
  const areLogarithms = lowest < 0 || /fingerid/i.test(table.columns[column]!);
  return scores.map((score = lowest) => (areLogarithms ? score : Math.log(Math.max(score, LEAST_WEIGHT))));
}
