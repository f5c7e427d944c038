import { crc32 } from 'node:zlib';
import type { Ion, Molecule } from '@ccsflow/chem';
import { packedMoleculeOf, unpackedOnce, type IonRow } from '@ccsflow/compounds';
import { RowStore } from './row-store.ts';

const STORE = Symbol('store');
const FIRST_ROW = Symbol('first row');

/** Its `molecule` is read from the store whenever it is wanted. */
type StoredIon = Ion & { [STORE]: RowStore; [FIRST_ROW]: number };

/** One getter for all, or each ion would need a table of its own properties. */
const moleculeProperty = {
  enumerable: true,
  get(this: StoredIon): Molecule {
    return unpackedOnce(this[STORE].packedMoleculeAt(this[FIRST_ROW]));
  },
};

/** The rows of a store that one run predicts, and their distinct ions. */
export class RunRows {
  readonly store: RowStore;
  /** The numbers of the rows, in order. */
  rows: number[] = [];
  /** Those that failed before the run. */
  failedRows: number[] = [];
  readonly ions: StoredIon[] = [];
  /** The m/z of each ion. */
  readonly masses: number[] = [];
  /** By an ion's position, the rows after its first. */
  readonly #furtherRows = new Map<number, number[]>();
  /** By a hash of the ion. Where two ions share one, the later takes the next number that is free. */
  readonly #positions = new Map<number, number>();

  constructor(store: RowStore) {
    this.store = store;
  }

  static of(rows: IonRow[]): RunRows {
    const run = new RunRows(new RowStore());
    const failed: number[] = [];
    for (const row of rows) {
      if (row.ion) run.add(row, row.ion);
      else failed.push(run.store.push(row, null));
    }
    run.close(failed);
    return run;
  }

  /** Puts the row in the store too. */
  add(row: IonRow, ion: Ion): void {
    const position = this.#positionOf(ion);
    const number = this.store.push(row, position);
    this.rows.push(number);
    if (position === this.ions.length) {
      const stored = { adduct: ion.adduct, [STORE]: this.store, [FIRST_ROW]: number };
      this.ions.push(Object.defineProperty(stored, 'molecule', moleculeProperty) as StoredIon);
      this.masses.push(row.mz!);
    } else if (this.#furtherRows.has(position)) this.#furtherRows.get(position)!.push(number);
    else this.#furtherRows.set(position, [number]);
  }

  /** No more rows will be added. The run is to report these rows of the store too, which have no ion. */
  close(failedRows: number[]): void {
    this.failedRows = failedRows;
    this.rows = this.rows.concat(failedRows).sort((a, b) => a - b);
    this.#positions.clear();
  }

  firstRowOf(position: number): number {
    return this.ions[position]![FIRST_ROW];
  }

  rowsOfIon(position: number): number[] {
    return [this.firstRowOf(position), ...(this.#furtherRows.get(position) ?? [])];
  }

  /** The next position, for an ion that is new. */
  #positionOf(ion: Ion): number {
    const packed = packedMoleculeOf(ion);
    const isSame = (known: StoredIon): boolean =>
      known.adduct === ion.adduct && this.store.packedMoleculeAt(known[FIRST_ROW]) === packed;
    // A signed number of 32 bits takes no memory of its own.
    let hash = crc32(packed + ion.adduct) | 0;
    while (this.#positions.has(hash) && !isSame(this.ions[this.#positions.get(hash)!]!)) hash++;
    if (!this.#positions.has(hash)) this.#positions.set(hash, this.ions.length);
    return this.#positions.get(hash)!;
  }
}
