import { InputError, mapLazily, repeatable } from '@ccsflow/base';
import { massOfMz, type Adduct } from '@ccsflow/chem';
import { delimitedPieces, guardCalls, rounded, type Cell } from '@ccsflow/tables';
import { some } from 'd3-array';
import type { PredictionSheet } from '../results/table.ts';
import { inAscii } from './ascii.ts';
import { libraryEntries, type LibraryEntry } from './library-entry.ts';
import { skylineAdduct } from './skyline-adduct.ts';

/** How a program wants a library: as a table, or as MSP. */
interface Dialect {
  /** Of a table. The first is the usual one. */
  extensions: string[];
  columns: Record<string, (entry: LibraryEntry) => Cell>;
  /** A column that the program wants only where the rows have retention times. */
  timeColumn?: string;
  /** MSP's field for a retention time in minutes. */
  timeField: string;
  adductName?: (adduct: Adduct) => string;
  /** The settings without which the program would misuse the library, or pass over its CCS. */
  advice: Partial<Record<'table' | 'msp', string>>;
  /** What stands for an empty MSP field, where a reader would keep the value of the entry before. */
  placeholder?: string;
  isAscii?: boolean;
}

const MSDIAL_ADVICE = 'In MS-DIAL, switch on the use of CCS for both scoring and filtering, or it is passed over.';

const dialects = {
  // The text library for post-identification. Only the order of its columns counts.
  msdial: {
    extensions: ['.txt', '.tsv'],
    columns: {
      Name: ({ name }) => name,
      'm/z': ({ mz }) => mz,
      // An empty cell would void the whole library.
      RT: ({ minutes }) => minutes ?? -1,
      Adduct: ({ adduct }) => adduct.name,
      InChIKey: ({ inchikey }) => inchikey,
      Formula: ({ formula }) => formula,
      SMILES: ({ smiles }) => smiles,
      // The only free text, and so the only place for a warning.
      Ontology: ({ message }) => message,
      CCS: ({ ccs }) => ccs,
    },
    timeField: 'RetentionTime',
    advice: { table: MSDIAL_ADVICE, msp: MSDIAL_ADVICE },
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
      rt: ({ minutes }) => minutes ?? '',
      comment: ({ comment }) => comment,
    },
    timeField: 'RT',
    advice: {
      table:
        'In MZmine, tick the columns CCS and adduct, and set a CCS tolerance. In its wizard choose the adducts ' +
        '"as listed in database", or it gives a row\'s CCS to every adduct.',
      msp: 'In MZmine, use the precursor search. Its spectral search wants four peaks, and an entry has one.',
    },
    placeholder: 'N/A',
  },
  // A transition list of precursors alone. A header that Skyline does not know is an error.
  skyline: {
    extensions: ['.csv', '.tsv', '.txt'],
    columns: {
      'Molecule List Name': () => 'ccsflow',
      'Precursor Name': ({ name }) => name,
      'Precursor Formula': ({ formula }) => formula,
      'Precursor Adduct': ({ adduct }) => skylineAdduct(adduct),
      'Precursor m/z': ({ mz }) => mz,
      'Precursor Charge': ({ adduct }) => adduct.charge,
      'Collisional Cross Section (sq A)': ({ ccs }) => ccs,
      InChiKey: ({ inchikey }) => inchikey,
      SMILES: ({ smiles }) => smiles,
      Note: ({ comment }) => comment,
    },
    timeColumn: 'Explicit Retention Time',
    timeField: 'RetentionTimeMins',
    adductName: skylineAdduct,
    advice: {},
  },
} satisfies Record<string, Dialect>;

export type Importer = keyof typeof dialects;

export const importers = Object.keys(dialects) as Importer[];

export function importerExtensions(importer: Importer): string[] {
  if (!importers.includes(importer))
    throw new InputError(`--for: expected one of ${importers.join(', ')}, got "${importer}"`);
  return [...dialects[importer].extensions, '.msp'];
}

/** What the user must set in the program that is to load a file of this extension. */
export function importerAdvice(importer: Importer, extension: string): string | undefined {
  return (dialects[importer] as Dialect).advice[extension === '.msp' ? 'msp' : 'table'];
}

/** The text of a library that this program loads. */
export function formatForImporter(importer: Importer, extension: string, sheet: PredictionSheet): Iterable<string> {
  const dialect: Dialect = dialects[importer];
  const { timeColumn, isAscii } = dialect;
  const inAnyScript = repeatable(() => libraryEntries(sheet));
  const entries = mapLazily(inAnyScript, (entry) => (isAscii ? withAsciiText(entry) : entry));
  const hasTimes = some(inAnyScript, ({ minutes }) => minutes !== undefined);
  if (extension === '.msp') return mapLazily(entries, (entry) => mspRecord(entry, dialect, hasTimes));
  const columns = { ...dialect.columns };
  if (hasTimes && timeColumn) columns[timeColumn] = ({ minutes }) => minutes ?? '';
  const rows = mapLazily(entries, (entry) =>
    Object.fromEntries(Object.entries(columns).map(([header, cell]) => [header, cell(entry)])),
  );
  return delimitedPieces({ columns: Object.keys(columns), rows }, extension === '.csv' ? ',' : '\t', {
    guard: guardCalls,
  });
}

/** A name in another script would be only question marks, and so gives way to the structure. */
function withAsciiText(entry: LibraryEntry): LibraryEntry {
  const name = inAscii(entry.name);
  return {
    ...entry,
    name: /\?/.test(name) && !/[a-z]/i.test(name) ? entry.smiles : name,
    message: inAscii(entry.message),
    comment: inAscii(entry.comment),
  };
}

/** In NIST's spelling, which all three programs read. Readers pass over an entry with no peak, so it has its precursor. */
function mspRecord(
  { name, mz, adduct, formula, inchikey, smiles, ccs, minutes, comment }: LibraryEntry,
  { placeholder, timeField, adductName }: Dialect,
  hasTimes: boolean,
): string {
  const fields = {
    Name: name,
    PrecursorMZ: mz,
    Precursor_type: adductName?.(adduct) ?? adduct.name,
    Ion_mode: adduct.charge > 0 ? 'Positive' : 'Negative',
    Formula: formula,
    InChIKey: inchikey,
    SMILES: smiles,
    CCS: ccs,
    // A program that wants a placeholder takes a time of 0 for any time.
    ...(hasTimes && { [timeField]: minutes ?? (placeholder && '0') }),
    Comments: comment,
  };
  const lines = Object.entries(fields)
    .map(([field, value]) => [field, value || placeholder])
    .flatMap(([field, value]) => (value ? `${field}: ${value}\n` : []));
  return `${lines.join('')}Num Peaks: 1\n${mz} 100\n\n`;
}
