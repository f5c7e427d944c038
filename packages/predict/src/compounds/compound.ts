import { readIdentifier, type Molecule } from '@ccsflow/chem';
import { InputError, NodeFailure } from '@ccsflow/core';

/** What a text or record turned out to be. An InChI waits for RDKit, which reads all of them at once. */
export interface Structure {
  molecule?: Molecule;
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
  /** The text that is still to be read into a `Structure`. Only `listCompounds` leaves it so. */
  notation?: string;
  /** The header of the column that held `text`. */
  textColumn?: string;
  /** All other cells, by header. */
  others: Map<string, string>;
}

export interface Compounds {
  compounds: Compound[];
  /** The headers of all `others`. */
  columns: string[];
  /** What the user should know about how the input was read. */
  notes: string[];
}

export type ReadOptions = {
  structureColumn?: string;
  nameColumn?: string;
  adductColumn?: string;
  sheet?: string;
  encoding?: string;
  charge?: number;
  /** Told of set-up that takes time. */
  announce?: (message: string) => void;
};

export function readNotation(text: string): Structure {
  return orError(() => readIdentifier(text));
}

/** Makes a fault in one row's chemistry that row's result, so that the other rows go on. */
export function orError<Result>(work: () => Result): Result | { error: string } {
  try {
    return work();
  } catch (error) {
    const expected = error instanceof InputError || error instanceof NodeFailure;
    return { error: expected ? error.message : `The structure could not be processed (${String(error)}).` };
  }
}

/** Tables repeat a structure for each adduct, so what depends only on `key` is worked out once. */
export function remembered<Key, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key)!;
  };
}
