import { NodeFailure } from '@ccsflow/base';
import type { Molecule } from '../molecule.ts';
import { toSmiles } from '../smiles/write.ts';
import { writeMfj } from './mfj.ts';
import { writePdb } from './pdb.ts';
import { writeXyz } from './xyz.ts';

export const WRITTEN_FORMATS = ['smiles', 'mol', 'sdf', 'pdb', 'xyz', 'mfj', 'svg'] as const;

/** The text of one file. */
export async function writeStructures(
  molecules: Molecule[],
  format: (typeof WRITTEN_FORMATS)[number],
): Promise<string> {
  if (format === 'mfj') return writeMfj(molecules);
  if (molecules.length > 1 && (format === 'mol' || format === 'svg')) {
    throw new NodeFailure(`The ${format} format holds one structure, but there are ${molecules.length}.`);
  }
  const { toSvg, writeMolfile, writeSdf } = await import('./index.ts');
  const line = (molecule: Molecule) => `${toSmiles(molecule)}\n`;
  const writer = { smiles: line, mol: writeMolfile, sdf: writeSdf, pdb: writePdb, xyz: writeXyz, svg: toSvg }[format];
  return molecules.map((molecule) => writer(molecule)).join('');
}
