import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

export const FOLDS = 5;

interface Grouped {
  skeleton: string;
}

export interface Split<Row> {
  train: Row[];
  test: Row[];
}

export function skeletonsOf(rows: readonly Grouped[]): string[] {
  return [...new Set(rows.map(({ skeleton }) => skeleton))];
}

/** Deals the skeletons out in an order that has nothing to do with the table's. */
export function folds<Row extends Grouped>(rows: readonly Row[]): Split<Row>[] {
  const hashed = skeletonsOf(rows).map((name) => ({ name, key: bytesToHex(sha256(name)) }));
  hashed.sort((a, b) => (a.key < b.key ? -1 : 1));
  const foldOf = new Map(hashed.map(({ name }, index) => [name, index % FOLDS]));
  return Array.from({ length: Math.min(FOLDS, hashed.length) }, (_, fold) =>
    leaveOut(rows, ({ skeleton }) => foldOf.get(skeleton) === fold),
  );
}

/** Tests the chosen rows, and trains on those that share no skeleton with them. */
export function leaveOut<Row extends Grouped>(rows: readonly Row[], isChosen: (row: Row) => boolean): Split<Row> {
  const test = rows.filter(isChosen);
  const hidden = new Set(skeletonsOf(test));
  return { train: rows.filter(({ skeleton }) => !hidden.has(skeleton)), test };
}
