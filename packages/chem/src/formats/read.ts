import { InputError } from '@ccsflow/base';
import { LIMITS } from '../limits.ts';
import { readFasta } from './fasta.ts';
import { checkIsList, foreignFormat } from './foreign.ts';
import type { Geometry } from './geometry.ts';
import { readIdentifierLines } from './identifiers.ts';
import { readMfj, type MfjGeometry } from './mfj.ts';
import { MMCIF_COORDINATES, readMmcif } from './mmcif.ts';
import { mol2Geometries, readMol2 } from './mol2.ts';
import { readPdb, readPqr } from './pdb.ts';
import { perceive } from './perceive.ts';
import { GAUSSIAN_START, ORCA_STATE, readGaussianInput, readOrcaInput } from './quantum-input.ts';
import { failedRecord, readRecord, type StructureRecord } from './record.ts';
import { readSdf, sdfGeometries } from './sdf.ts';
import { withoutState } from './state.ts';
import { xyzFrames } from './xyz.ts';

export const STRUCTURE_FORMATS = [
  'smiles',
  'inchi',
  'mol',
  'sdf',
  'mol2',
  'pdb',
  'pqr',
  'cif',
  'xyz',
  'mfj',
  'fasta',
  'gjf',
  'orca',
] as const;
export type StructureFormat = (typeof STRUCTURE_FORMATS)[number];

export interface ReadOptions {
  /** Told from the text when absent. */
  format?: StructureFormat;
  /** The total charge of each structure whose file states none. */
  charge?: number;
}

const EXTENSIONS = new Map<string, StructureFormat>([
  ...STRUCTURE_FORMATS.map((format) => [format, format] as const),
  ['smi', 'smiles'],
  ['ism', 'smiles'],
  ['can', 'smiles'],
  ['cxsmiles', 'smiles'],
  ['mdl', 'mol'],
  ['sd', 'sdf'],
  ['ent', 'pdb'],
  ['mmcif', 'cif'],
  ['com', 'gjf'],
  ['gau', 'gjf'],
  ['fa', 'fasta'],
  ['faa', 'fasta'],
  ['fas', 'fasta'],
]);

/** Coordinates in their columns, and then nothing or an occupancy, where a PQR file has a charge and a radius. */
const PDB_COLUMNS = /^.{30}([ \d-]{4}\.\d{3}){3}( *$|[ \d]{3}\.\d\d([ \d-]{3}\.\d\d(?!\d)| *$)| {12})/;
const FULL_OCCUPANCY = /\s1\.00\s+[\d.]+(\s+\S*[a-z]\S*)*\s*$/i;

/** The format that a file's extension stands for. */
export function formatOfFile(name: string): StructureFormat | undefined {
  return EXTENSIONS.get(/\.([^.]+)$/.exec(name)?.[1]!.toLowerCase() ?? '');
}

/** The format that a text looks like. A list of SMILES has no mark of its own, and gives undefined. */
export function formatOfText(text: string): StructureFormat | undefined {
  const head = text.slice(0, 1_000_000).replace(/\r\n?/g, '\n');
  if (/@<TRIPOS>/i.test(head)) return 'mol2';
  if (/\d ?V[23]000[ \t]*$|^M {2}END/m.test(head)) return 'sdf';
  if (MMCIF_COORDINATES.test(head)) return 'cif';
  // A crystal's CIF file and a log have lines that look like those of the formats below.
  if (foreignFormat(head)) return undefined;
  const atom = /^(ATOM[ \t\d]|HETATM).*\d\.\d.*/m.exec(head)?.[0];
  if (atom) return PDB_COLUMNS.test(atom) || FULL_OCCUPANCY.test(atom) ? 'pdb' : 'pqr';
  if (ORCA_STATE.test(head)) return 'orca';
  if (GAUSSIAN_START.test(head.slice(0, 5000).replace(/[ \t]+$/gm, ''))) return 'gjf';
  if (/^(.*\n){3} *(ang|au)\b/i.test(head)) return 'mfj';
  if (/^\d+[ \t]*\n.*\n[ \t]*\w+([ \t]+\S*\d\S*){3}/.test(head.trimStart())) return 'xyz';
  if (/^>.*\n\s*[a-z[]/i.test(head.trimStart())) return 'fasta';
  return /^InChI=/i.test(head.trimStart()) ? 'inchi' : undefined;
}

function fromGeometries(geometries: Iterable<Geometry>, charge: number | undefined): StructureRecord[] {
  const records: StructureRecord[] = [];
  try {
    for (const geometry of geometries) {
      const title = withoutState(geometry.title);
      // Programs put an energy or settings where a name could be.
      const name = geometry.energy !== undefined || /^[-+\d.\s]*$|[=:]/.test(title) ? undefined : title;
      records.push(readRecord({ line: geometry.line, name }, () => perceive(geometry, charge)));
    }
  } catch (error) {
    if (records.length === 0) throw error;
    records.push(failedRecord(error, { line: Number(/^line (\d+)/.exec((error as Error).message)?.[1] ?? 1) }));
  }
  return records;
}

/** An .mfj file that asks for equal charges, or none, has no charges of its own to keep. */
function mfjGeometries(text: string): Geometry[] {
  return readMfj(text).map((geometry) =>
    geometry.chargeMode === 'calc' ? geometry : { ...geometry, partialCharges: undefined },
  );
}

const GEOMETRY_READERS = {
  xyz: xyzFrames,
  pdb: readPdb,
  pqr: readPqr,
  cif: readMmcif,
  mfj: mfjGeometries,
  gjf: readGaussianInput,
  orca: readOrcaInput,
  mol: sdfGeometries,
  sdf: sdfGeometries,
  mol2: mol2Geometries,
};

function readFormat(text: string, { format: stated, charge }: ReadOptions): StructureRecord[] {
  const format = stated ?? formatOfText(text) ?? 'smiles';
  if (format === 'smiles' || format === 'inchi') {
    checkIsList(text, stated !== undefined);
    return readIdentifierLines(text);
  }
  if (format === 'mol' || format === 'sdf') return readSdf(text);
  if (format === 'fasta') return readFasta(text);
  if (format === 'mol2') return readMol2(text, charge);
  return fromGeometries(GEOMETRY_READERS[format](text), charge);
}

function checkIsText(text: string): void {
  if (text.length > LIMITS.fileBytes)
    throw new InputError(`The file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  if (text.includes('\0')) throw new InputError('The file is not text.');
}

/** Every geometry in a file of any format that has coordinates, exactly as it is written. Throws an InputError. */
export function readGeometries(text: string, stated?: StructureFormat): (Geometry & Partial<MfjGeometry>)[] {
  checkIsText(text);
  if (text.trim() === '') throw new InputError('The file is empty.');
  const format = stated ?? formatOfText(text);
  if (format === undefined || format === 'smiles' || format === 'inchi' || format === 'fasta') {
    checkIsList(text, true);
    const formats = '.mfj, XYZ, PDB, mmCIF, PQR, SDF, MOL2, or an input of Gaussian or ORCA';
    throw new InputError(`Expected a file with coordinates: ${formats}. For a SMILES, use "ccsflow predict".`);
  }
  return [...GEOMETRY_READERS[format](text)];
}

/**
 * Every structure in a file's text, as written and in canonical atom order. Bad input is never thrown: it gives a
 * record with an `error`, and the records around it are still read.
 */
export function readStructures(text: string, options: ReadOptions = {}): StructureRecord[] {
  try {
    checkIsText(text);
    const records = text.trim() === '' ? [] : readFormat(text, options);
    if (records.length === 0) throw new InputError('The file holds no structures.');
    return records;
  } catch (error) {
    return [failedRecord(error, { line: 1 })];
  }
}
