import { commentFor, toSmiles, writeMfj, writePdb, writeXyz, type Molecule } from '@ccsflow/chem';
import { writeMolfile, writeSdf } from '@ccsflow/chem/formats';

export interface Entry {
  name: string;
  molecule: Molecule;
  fields: Record<string, string>;
  inchi?: string;
}

export interface Format {
  /** What must be computed first, if the input lacks it. Charges need a geometry too. */
  needs?: 'inchi' | 'geometry' | 'charges';
  /** Whether the texts of several molecules can follow each other in one file. */
  many: boolean;
  write(entry: Entry): string;
}

const line = (text: string, name: string): string => `${[text, name.replace(/\s+/g, ' ')].join('\t').trim()}\n`;

/** By extension. */
export const formats = {
  smi: { many: true, write: ({ molecule, name }) => line(toSmiles(molecule), name) },
  inchi: { needs: 'inchi', many: true, write: ({ inchi, name }) => line(inchi!, name) },
  mol: { many: false, write: ({ molecule, name }) => writeMolfile(molecule, name) },
  sdf: { many: true, write: ({ molecule, name, fields }) => writeSdf(molecule, name, fields) },
  pdb: { needs: 'geometry', many: false, write: ({ molecule, name }) => writePdb(molecule, name) },
  xyz: { needs: 'geometry', many: true, write: ({ molecule, name }) => writeXyz(molecule, commentFor(molecule, name)) },
  mfj: { needs: 'charges', many: false, write: ({ molecule, name }) => writeMfj([molecule], name || undefined) },
} satisfies Record<string, Format>;
