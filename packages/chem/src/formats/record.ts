import { InputError } from '@ccsflow/base';
import { canonicalise } from '../graph/canonical.ts';
import type { Molecule } from '../molecule.ts';
import type { Geometry } from './geometry.ts';

/** What a file says about a structure, beside the structure itself. */
export interface RecordHeader {
  /** Where it starts, from 1. */
  line: number;
  name?: string;
  /** An SDF record's data. */
  fields?: Record<string, string>;
}

export interface ReadMolecule {
  molecule: Molecule;
  /** What had to be guessed. */
  notes?: string[];
  /** Where the text was a lipid's shorthand or a peptide's sequence. */
  shorthand?: 'lipid' | 'peptide';
  /** Where the text states one, as PEPTIDE/2 does. */
  adduct?: string;
}

/** An InChI is passed on as text, for RDKit to read. */
export type Structure = ReadMolecule | { inchi: string };

/** An error names the line and the cause. */
export type StructureRecord = RecordHeader & (Structure | { error: string });

export function failedRecord(error: unknown, { line, name, fields }: RecordHeader): StructureRecord {
  if (!(error instanceof InputError)) throw error;
  const message = /^line \d+: /.test(error.message) ? error.message : `line ${line}: ${error.message}`;
  return { line, ...(name && { name }), ...(fields && { fields }), error: message };
}

/** Reads one structure, so that a fault in it stops no other. */
export function readRecord(header: RecordHeader, read: () => Structure): StructureRecord {
  const { line, name, fields } = header;
  try {
    return { line, ...(name && { name }), ...(fields && { fields }), ...read() };
  } catch (error) {
    return failedRecord(error, header);
  }
}

/** Gives the molecule the partial charges that the file has for its atoms, unless atoms were added or are to move. */
export function withFileCharges(
  molecule: Molecule,
  { coordinates, partialCharges }: Pick<Geometry, 'coordinates' | 'partialCharges'>,
): Molecule {
  if (!partialCharges?.some(Boolean) || molecule.coordinates?.length !== coordinates.length) return molecule;
  const chargeAt = new Map(coordinates.map((position, atom) => [position.join(), partialCharges[atom]!]));
  const values = molecule.coordinates.map((position) => chargeAt.get(position.join())!);
  return { ...molecule, partialCharges: { values, method: 'file' } };
}

export function structure(molecule: Molecule, notes: string[] = []): ReadMolecule {
  return { molecule: canonicalise(molecule), ...(notes.length > 0 && { notes }) };
}
