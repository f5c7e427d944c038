import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readXyz, withCoordinates, writeXyz, type Atoms, type Geometry, type Molecule } from '@ccsflow/chem';
import type { Context } from '@ccsflow/core';

/** Returns the file's name in the scratch folder. */
export async function writeInputGeometry(context: Context, molecule: Molecule): Promise<string> {
  await writeFile(join(context.scratch, 'input.xyz'), writeXyz(molecule, ''));
  return 'input.xyz';
}

/** Reads an XYZ file that a program wrote. A fault in it is the program's, not the user's. */
export function readFrames(text: string, file: string): Geometry[] {
  try {
    return readXyz(text);
  } catch (error) {
    throw new Error(`${file} is damaged: ${(error as Error).message}`, { cause: error });
  }
}

/** The molecule at the geometry that a program returned. Throws a NodeFailure if it is no longer that molecule. */
export function relaxed(molecule: Molecule, { elements, coordinates }: Atoms): Molecule {
  if (elements.join() !== molecule.elements.join()) {
    throw new Error(`The program returned other atoms than it was given: ${elements.join(' ')}.`);
  }
  return withCoordinates(molecule, coordinates);
}
