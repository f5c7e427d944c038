import { InputError } from '@ccsflow/base';
import { massOfMz } from '@ccsflow/chem';
import { delimitedPieces, rounded, type Cell } from '@ccsflow/tables';
import type { PredictionSheet } from '../results/table.ts';
import { inAscii } from './ascii.ts';
import { libraryEntries, type LibraryEntry } from './library-entry.ts';

/** How a program wants a library: as a table, or as MSP. */
interface Dialect {
  /** Of a table. The first is the usual one. */
  extensions: string[];
  columns: Record<string, (entry: LibraryEntry) => Cell>;
  /** Whether an MSP entry without peaks is passed over, so that the precursor must stand in for a spectrum. */
  needsPeak: boolean;
  /** What stands for an empty MSP field, where a reader would keep the value of the entry before. */
  placeholder?: string;
  isAscii?: boolean;
}

const dialects = {
  // The text library for post-identification. Only the order of its columns counts.
  msdial: {
    extensions: ['.txt', '.tsv'],
    columns: {
      Name: ({ name }) => name,
      'm/z': ({ mz }) => mz,
      // An empty cell would void the whole library.
      RT: () => -1,
      Adduct: ({ adduct }) => adduct.name,
      InChIKey: ({ inchikey }) => inchikey,
      Formula: ({ formula }) => formula,
      SMILES: ({ smiles }) => smiles,
      Ontology: () => '',
      CCS: ({ ccs }) => ccs,
    },
    needsPeak: false,
    isAscii: true,
  },
  // For the local compound database search, which needs every column that is ticked by default, even an empty one.
  mzmine: {
    extensions: ['.csv', '.tsv'],
    columns: {
      name: ({ name }) => name,
      mz: ({ mz }) => mz,
      adduct: ({ adduct }) => adduct.name,
      CCS: ({ ccs }) => ccs,
      neutral_mass: ({ mz, adduct }) => rounded(massOfMz(mz, adduct), 4),
      formula: ({ formula }) => formula,
      smiles: ({ smiles }) => smiles,
      inchi_key: ({ inchikey }) => inchikey,
      rt: () => '',
      comment: ({ comment }) => comment,
    },
    needsPeak: true,
    placeholder: 'N/A',
  },
  // A transition list of precursors alone. A header that Skyline does not know is an error.
  skyline: {
    extensions: ['.csv', '.tsv', '.txt'],
    columns: {
      'Molecule List Name': () => 'ccsflow',
      'Precursor Name': ({ name }) => name,
      'Precursor Formula': ({ formula }) => formula,
      'Precursor Adduct': ({ adduct }) => adduct.name,
      'Precursor m/z': ({ mz }) => mz,
      'Precursor Charge': ({ adduct }) => adduct.charge,
      'Collisional Cross Section (sq A)': ({ ccs }) => ccs,
      InChiKey: ({ inchikey }) => inchikey,
      SMILES: ({ smiles }) => smiles,
      Note: ({ comment }) => comment,
    },
    needsPeak: true,
  },
} satisfies Record<string, Dialect>;

export type Importer = keyof typeof dialects;

export const importers = Object.keys(dialects) as Importer[];

export function importerExtensions(importer: Importer): string[] {
  if (!importers.includes(importer))
    throw new InputError(`--for: expected one of ${importers.join(', ')}, got "${importer}"`);
  return [...dialects[importer].extensions, '.msp'];
}

/** The text of a library that this program loads. */
export function formatForImporter(importer: Importer, extension: string, sheet: PredictionSheet): Iterable<string> {
  const dialect: Dialect = dialects[importer];
  const { columns, isAscii } = dialect;
  const entries = libraryEntries(sheet).map((entry) => (isAscii ? withAsciiText(entry) : entry));
  if (extension === '.msp') return entries.map((entry) => mspRecord(entry, dialect));
  const rows = entries.map((entry) =>
    Object.fromEntries(Object.entries(columns).map(([header, cell]) => [header, cell(entry)])),
  );
  return delimitedPieces({ columns: Object.keys(columns), rows }, extension === '.csv' ? ',' : '\t');
}

/** A name in another script would be only question marks, and so gives way to the structure. */
function withAsciiText(entry: LibraryEntry): LibraryEntry {
  const name = inAscii(entry.name);
  return {
    ...entry,
    name: /\?/.test(name) && !/[a-z]/i.test(name) ? entry.smiles : name,
    comment: inAscii(entry.comment),
  };
}

/** In NIST's spelling of the fields, which all three programs read. */
function mspRecord(
  { name, mz, adduct, formula, inchikey, smiles, ccs, comment }: LibraryEntry,
  { needsPeak, placeholder }: Dialect,
): string {
  const fields = {
    Name: name,
    PrecursorMZ: mz,
    Precursor_type: adduct.name,
    Ion_mode: adduct.charge > 0 ? 'Positive' : 'Negative',
    Formula: formula,
    InChIKey: inchikey,
    SMILES: smiles,
    CCS: ccs,
    Comments: comment,
  };
  const lines = Object.entries(fields)
    .map(([field, value]) => [field, value || placeholder])
    .flatMap(([field, value]) => (value ? `${field}: ${value}\n` : []));
  return `${lines.join('')}${needsPeak ? `Num Peaks: 1\n${mz} 100` : 'Num Peaks: 0'}\n\n`;
}
