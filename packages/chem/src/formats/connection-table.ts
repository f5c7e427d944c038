import type { Vector } from '../molecule.ts';

export interface TableAtom {
  symbol: string;
  isotope: number;
  position: Vector;
  charge: number;
  partialCharge?: number;
  /** Unpaired electrons. */
  radical?: number;
  /** Stated where the usual rules would add the wrong number of hydrogens. */
  valence?: number;
  /** A molfile's 1 or 2, which counts only where there are no coordinates. */
  parity?: number;
}

export interface TableBond {
  from: number;
  to: number;
  order: 1 | 2 | 3 | 'aromatic';
  /** A contact that takes none of its atoms' valence, such as a ligand's with its metal. */
  dative?: boolean;
  /** A wedge starts at `from`. */
  mark?: 'up' | 'down' | 'either';
  /** Counted from 0. */
  index: number;
}

/** Atoms and bonds as a file lists them, perhaps without hydrogens. */
export interface ConnectionTable {
  atoms: TableAtom[];
  bonds: TableBond[];
}
