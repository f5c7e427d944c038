import type { Molecule } from '@ccsflow/chem';
import type { Table } from '@ccsflow/tables';
import type { Stated, StatedOptions } from './stated.ts';

/** What a text or record turned out to be. An InChI waits for its reader, which takes time to load. */
export interface Structure {
  molecule?: Molecule;
  /** The text that is still to be read. */
  notation?: string;
  inchi?: string;
  shorthand?: 'lipid' | 'peptide';
  notes?: string[];
  /** Its cell in the adduct column, if there is such a column, or the charge that ends a peptide's sequence. */
  adduct?: string;
  error?: string;
}

/** One argument, record or row of the user's input, as it was written. */
export interface Compound extends Structure {
  /** Where it stands, such as "plate.csv, row 7". */
  place: string;
  name: string;
  /** The SMILES, InChI, shorthand or sequence, if it was given as one. */
  text?: string;
  /** The header of the column that held `text`. */
  textColumn?: string;
  stated?: Stated;
  /** All other cells, by header. */
  others: Map<string, string>;
}

/** The compounds of a table or a long list are made afresh whenever they are gone through. */
export interface Compounds<List extends Iterable<Compound> = Iterable<Compound>> {
  compounds: List;
  /** The headers of all `others`. */
  columns: string[];
  /** What the user should know about how the input was read. */
  notes: string[];
  /** The cells themselves, if the input is one table. */
  table?: Table;
}

export type ReadOptions = StatedOptions & {
  structureColumn?: string;
  nameColumn?: string;
  modificationsColumn?: string;
  /** Modifications of every peptide, such as Carbamidomethyl@C. */
  fixed?: string[];
  sheet?: string;
  encoding?: string;
  charge?: number;
};
