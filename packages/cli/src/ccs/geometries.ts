import { extname } from 'node:path';
import { readMfj, readPdb, readPqr, readXyz, type Geometry, type MfjGeometry } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import { decodeText, readSource } from '@ccsflow/tables';

export type FileGeometry = Geometry & Partial<Pick<MfjGeometry, 'chargeMode' | 'mobcalMpi'>>;

const readers: Record<string, (text: string) => FileGeometry[]> = {
  '.mfj': readMfj,
  '.xyz': readXyz,
  '.pdb': readPdb,
  '.ent': readPdb,
  '.pqr': readPqr,
};

/** Every geometry in a file, or on standard input for `-`, exactly as it is written. */
export async function readGeometries(path: string): Promise<{ name: string; geometries: FileGeometry[] }> {
  const source = await readSource(path);
  const { text } = await decodeText(source);
  try {
    if (text.trim() === '') throw new InputError('The file is empty.');
    const read = readers[extname(path).toLowerCase()] ?? recognise(text);
    return { name: source.name, geometries: read(text) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${source.name}: ${error.message}`);
  }
}

/** PDB and PQR are not guessed: taking one for the other would silently lose the charges. */
function recognise(text: string): (text: string) => FileGeometry[] {
  const lines = text.split(/\r\n|\r|\n/, 4);
  if (/^\s*(ang|au)\s*$/i.test(lines[3] ?? '')) return readMfj;
  if (/^\s*\d+\s*$/.test(lines[0] ?? '')) return readXyz;
  throw new InputError(
    'Expected an .mfj, .xyz, .pdb or .pqr file. For SMILES and other formats, use "ccsflow predict".',
  );
}
