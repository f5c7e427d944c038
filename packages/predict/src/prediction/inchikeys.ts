import { remembered } from '@ccsflow/base';
import { loadInchikeys } from '@ccsflow/compounds';
import { range } from 'd3-array';
import type { RowStore } from './row-store.ts';

const rowsPerBatch = 64;
/** Rows are finished nearly in order. A cluster may have this many batches under way. */
const mostBatches = 500;

/** Gives a row's InChIKey by its number. Made in one go with its neighbours', it takes two thirds of the time. */
export async function inchikeysInBatches(store: RowStore): Promise<(row: number) => string> {
  const inchikeyOf = await loadInchikeys();
  const keysFrom = remembered((first: number) => {
    const rows = range(first, Math.min(first + rowsPerBatch, store.length)).map((row) => store.at(row));
    return rows.map(inchikeyOf);
  }, mostBatches);
  return (row) => keysFrom(row - (row % rowsPerBatch))[row % rowsPerBatch]!;
}
