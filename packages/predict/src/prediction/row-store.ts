import { packedIon, packedMoleculeOf, type IonRow } from '@ccsflow/compounds';
import { Spool } from './spool.ts';

/** `position` is that of its ion on a run's axis, and is null for a row that failed before the run. */
export type PlacedRow = IonRow & { position: number | null };

type StoredRow = [
  fields: Omit<IonRow, 'ion' | 'others'>,
  others: [string, string][],
  position: number | null,
  packedMolecule: string | null,
];

/** The rows of an input by number, on disk, so that a table of any length fits in memory. */
export class RowStore {
  length = 0;
  hasMeasured = false;
  readonly #rows = new Spool<StoredRow>();

  /** Returns the row's number. */
  push({ ion, others, ...fields }: IonRow, position: number | null): number {
    this.hasMeasured ||= fields.measured !== undefined;
    this.#rows.set(this.length, [fields, [...others], position, ion ? packedMoleculeOf(ion) : null]);
    return this.length++;
  }

  at(row: number): PlacedRow {
    const [fields, others, position, packed] = this.#rows.get(row)!;
    const ion = packed === null ? undefined : packedIon(packed, fields.adduct);
    return Object.assign(fields, { ion, others: new Map(others), position });
  }

  packedMoleculeAt(row: number): string {
    return this.#rows.get(row)![3]!;
  }
}
