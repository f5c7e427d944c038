import { InputError } from '@ccsflow/core';
import { LIMITS } from '../limits.ts';
import { readFasta } from './fasta.ts';
import type { Geometry } from './geometry.ts';
import { readIdentifierLines } from './identifiers.ts';
import { readMfj } from './mfj.ts';
import { readMol2 } from './mol2.ts';
import { readPdb, readPqr } from './pdb.ts';
import { perceive } from './perceive.ts';
import { failedRecord, readRecord, type StructureRecord } from './record.ts';
import { readSdf } from './sdf.ts';
import { xyzFrames } from './xyz.ts';

export const STRUCTURE_FORMATS = [
  'smiles',
  'inchi',
  'mol',
  'sdf',
  'mol2',
  'pdb',
  'pqr',
  'xyz',
  'mfj',
  'fasta',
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
  ['fa', 'fasta'],
  ['faa', 'fasta'],
  ['fas', 'fasta'],
]);

/** The format that a file's extension stands for. */
export function formatOfFile(name: string): StructureFormat | undefined {
  return EXTENSIONS.get(/\.([^.]+)$/.exec(name)?.[1]!.toLowerCase() ?? '');
}

/** The format that a text looks like. A list of SMILES has no mark of its own, and gives undefined. */
export function formatOfText(text: string): StructureFormat | undefined {
  const head = text.slice(0, 1_000_000).replace(/\r\n?/g, '\n');
  if (/@<TRIPOS>/i.test(head)) return 'mol2';
  if (/\d ?V[23]000[ \t]*$|^M {2}END/m.test(head)) return 'sdf';
  const atom = /^(ATOM[ \d]|HETATM).*\d\.\d.*/m.exec(head)?.[0];
  if (atom) return /\.\d{4} +\d\.\d{3,4}( +[A-Za-z]{1,2})? *$/.test(atom) ? 'pqr' : 'pdb';
  if (/^(.*\n){3} *(ang|au)\b/i.test(head)) return 'mfj';
  if (/^\d+[ \t]*\n.*\n[ \t]*\w+([ \t]+\S*\d\S*){3}/.test(head.trimStart())) return 'xyz';
  if (/^>.*\n\s*[a-z[]/i.test(head.trimStart())) return 'fasta';
  return /^InChI=/i.test(head.trimStart()) ? 'inchi' : undefined;
}

function fromGeometries(geometries: Iterable<Geometry>, charge: number | undefined): StructureRecord[] {
  const records: StructureRecord[] = [];
  try {
    for (const geometry of geometries) {
      const title = geometry.title.replace(/ charge=[+-]?\d+$/, '');
      // Programs put an energy or settings where a name could be.
      const name = /^[-+\d.\s]*$|[=:]/.test(title) ? undefined : title;
      records.push(readRecord({ line: geometry.line, name }, () => perceive(geometry, geometry.charge ?? charge)));
    }
  } catch (error) {
    if (records.length === 0) throw error;
    records.push(failedRecord(error, { line: Number(/^line (\d+)/.exec((error as Error).message)?.[1] ?? 1) }));
  }
  return records;
}

function readFormat(text: string, format: StructureFormat, charge: number | undefined): StructureRecord[] {
  if (format === 'smiles' || format === 'inchi') return readIdentifierLines(text);
  if (format === 'mol' || format === 'sdf') return readSdf(text);
  if (format === 'fasta') return readFasta(text);
  if (format === 'mol2') return readMol2(text, charge);
  return fromGeometries({ xyz: xyzFrames, pdb: readPdb, pqr: readPqr, mfj: readMfj }[format](text), charge);
}

/**
 * Every structure in a file's text, as written and in canonical atom order. Bad input is never thrown: it gives a
 * record with an `error`, and the records around it are still read.
 */
export function readStructures(text: string, { format, charge }: ReadOptions = {}): StructureRecord[] {
  try {
    if (text.length > LIMITS.fileBytes)
      throw new InputError(`The file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
    if (text.includes('\0')) throw new InputError('The file is not text.');
    const records = text.trim() === '' ? [] : readFormat(text, format ?? formatOfText(text) ?? 'smiles', charge);
    if (records.length === 0) throw new InputError('The file holds no structures.');
    return records;
  } catch (error) {
    return [failedRecord(error, { line: 1 })];
  }
}
