import { findColumn, type ColumnSpec } from './columns.ts';

/** How far down a header may stand, below titles and export details. */
export const headerSearchRows = 100;

export interface Header {
  /** Its position among the rows. */
  at: number;
  /** How many of the wanted columns it has. */
  known: number;
  /** How many cells it fills. */
  filled: number;
  /** The columns that must be there and are not. */
  missing: ColumnSpec[];
}

/** Orders candidates for a header, the likeliest first. */
export function compareHeaders(a: Header, b: Header): number {
  return a.missing.length - b.missing.length || b.known - a.known || b.filled - a.filled;
}

/** The row that looks most like the header. It is absent only when the first rows are all empty. */
export function findHeader(rows: string[][], specs: ColumnSpec[]): Header | undefined {
  const candidates = rows.slice(0, headerSearchRows).map((cells, at) => {
    const positions = specs.map((spec) => findColumn(cells, spec)[0]);
    return {
      at,
      known: new Set(positions.filter((position) => position !== undefined)).size,
      filled: cells.filter(Boolean).length,
      missing: specs.filter((spec, i) => positions[i] === undefined && (spec.required || spec.chosen !== undefined)),
    };
  });
  return candidates.filter(({ filled }) => filled > 0).sort(compareHeaders)[0];
}
