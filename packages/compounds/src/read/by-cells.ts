// No list of headers is complete. A column that changes the answer is also known by what its cells hold.
import { orError } from '@ccsflow/base';
import { namesModification, parseAdduct } from '@ccsflow/chem';
import { isUnstated } from '@ccsflow/tables';

interface Cells {
  columns: string[];
  rows: { cells: string[] }[];
}

export const startsLikeAdduct = (cell: string): boolean => /^[[(]?\d?M ?[+\]−–-]/.test(cell);

const isAdduct = (cell: string): boolean => startsLikeAdduct(cell) && !('error' in orError(() => parseAdduct(cell)));

/** The one column that holds nothing but adducts. */
export function columnOfAdducts({ columns, rows }: Cells): number | undefined {
  const [only, ...others] = [...columns.keys()].filter(
    (at) =>
      rows.every(({ cells }) => isUnstated(cells[at]!) || isAdduct(cells[at]!)) &&
      rows.some(({ cells }) => isAdduct(cells[at]!)),
  );
  return others.length === 0 ? only : undefined;
}

const TAG = /\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\)/g;

/** The first column that repeats the bare sequences with modifications written in. */
export function columnOfModified({ columns, rows }: Cells, bareAt: number): number | undefined {
  const repeats = (cell: string, bare: string): boolean =>
    /[[(]/.test(cell) && cell.replace(TAG, '').replace(/^[A-Z]\.|\.[A-Z]$|[n_./\d-]/g, '') === bare;
  return [...columns.keys()].find((at) =>
    rows.some(({ cells }) => cells[bareAt] && repeats(cells[at]!, cells[bareAt])),
  );
}

/** Those whose header hints at modifications, and whose cells name some. */
export function columnsOfModifications({ columns, rows }: Cells): number[] {
  return [...columns.keys()].filter(
    (at) =>
      /mod(?!e|ified)|ptm/i.test(columns[at]!) &&
      !/seq|prob|score|protein/i.test(columns[at]!) &&
      rows.some(({ cells }) => namesModification(cells[at]!)),
  );
}
