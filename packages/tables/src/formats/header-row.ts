import { findColumn, type ColumnSpec } from '../headers/find.ts';

/** How far down a header may stand, below titles and export details. */
export const headerSearchRows = 100;

export interface Header {
  /** Its position among the rows. */
  at: number;
  /** How many of the wanted columns it has. */
  known: number;
  /** How many of its cells hold words. */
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
      filled: cells.filter((cell) => /\p{L}/u.test(cell)).length,
      missing: specs.filter((spec, i) => positions[i] === undefined && (spec.required || spec.chosen)),
    };
  });
  const [first, ...later] = candidates.filter(({ at }) => rows[at]!.some(Boolean));
  return first && later.reduce((best, row) => (displaces(row, best) ? row : best), first);
}

/** A title is narrower than the header below it. A row of data is not wider, even if a remark in it says "SMILES". */
function displaces(later: Header, earlier: Header): boolean {
  if (later.missing.length !== earlier.missing.length) return later.missing.length < earlier.missing.length;
  if (later.filled === earlier.filled) return later.known === later.filled && later.known > earlier.known;
  return later.filled > earlier.filled && later.known >= earlier.known;
}
