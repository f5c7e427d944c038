import type { ErrorModel, Interval } from '../errors/error-model.ts';
import type { IonKind } from './ion-kind.ts';

/** An ion that a feature may be. */
export interface Entry {
  /** Its position among the rows of the library's table. */
  row: number;
  name: string;
  smiles: string;
  formula: string;
  inchikey: string;
  adduct: string;
  kind: IonKind;
  mz: number;
  /** 4 if `mz` is that of the isotopic peak M+4. */
  isotope: number;
  /** Where its mobility peaks are expected, the main one first. */
  peaks: [ExpectedPeak, ...ExpectedPeak[]];
  errorModel: ErrorModel;
  /** Minutes. */
  retentionTime: number | undefined;
}

export interface ExpectedPeak {
  ccs: number;
  basis: 'predicted' | 'measured' | 'other peak';
  /** The 90% interval. */
  interval?: Interval | undefined;
}

/** What one row says of one ion, or why that is of no use. */
export type Values = Pick<Entry, 'adduct' | 'kind' | 'mz' | 'peaks'> | { problem: string };

/** How a library's rows and columns hold its ions. */
export interface Layout {
  /** The columns that it reads, and so does not pass on. */
  consumed: (number | undefined)[];
  valuesAt(row: number): Values[];
}
