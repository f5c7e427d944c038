// Molecules and ions that a workflow is given as text or as a file.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Ion, Molecule } from '@ccsflow/chem';
import { readNotation, type Compound } from '@ccsflow/compounds';
import { isFileName, readCompounds, readIons } from '@ccsflow/compounds/files';
import { InputError, isGlob, matchGlob, type TextReading } from '@ccsflow/core';
import { givenAs } from './given-names.ts';

/** Reads each text as a SMILES, an InChI, a shorthand, or a file, a folder or a glob. Structures stay as written. */
export async function readMolecules(texts: string[], folder: string): Promise<TextReading[]> {
  const isPath = (text: string): boolean =>
    readNotation(text).error !== undefined && text !== '' && (isFileName(text) || existsSync(resolve(folder, text)));
  const notations = texts.filter((text) => readNotation(text).inchi !== undefined);
  const inchis = notations.length > 0 ? (await readCompounds(notations)).compounds : [];
  const fromInchi = new Map(notations.map((text, at) => [text, inchis[at]!]));

  const readings: TextReading[] = [];
  for (const text of texts) {
    const { molecule, error, notes } = fromInchi.get(text) ?? readNotation(text);
    if (molecule) readings.push({ values: [givenAs(molecule, { text })], notes });
    else readings.push(isPath(text) ? await readMoleculeFiles(text, folder) : { error: error! });
  }
  return readings;
}

async function readMoleculeFiles(path: string, folder: string): Promise<TextReading> {
  const matches = isGlob(path, folder) ? await matchGlob(path, folder, 'file') : [];
  try {
    const { compounds, notes } = await readCompounds(matches.length > 0 ? matches : [resolve(folder, path)]);
    refuseFaulty(compounds);
    const values = compounds.map(({ molecule, name, text }) => givenAs({ ...molecule } as Molecule, { name, text }));
    return { values, notes: [...notes, ...notesOf(compounds)] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: error.message };
  }
}

/** The ions of a file, as `predict` would make them. */
export async function readIonFile(path: string, onNote: (note: string) => void): Promise<Ion[]> {
  const { rows, notes } = await readIons([resolve(path)], {});
  refuseFaulty(rows);
  // `run` has no --adduct.
  for (const note of notes) onNote(note.replace('No --adduct was given', `${path} names no adducts`));
  for (const note of notesOf(rows)) onNote(note);
  return rows.map(({ ion, name, smiles }) =>
    givenAs({ molecule: ion!.molecule, adduct: ion!.adduct }, { name, text: smiles }),
  );
}

const mostFaults = 10;

/** A list has no place for a row that failed, and leaving one out would shift the positions of the rest. */
function refuseFaulty(rows: Pick<Compound, 'place' | 'error'>[]): void {
  const faults = [...new Set(rows.flatMap(({ place, error }) => (error === undefined ? [] : `${place}: ${error}`)))];
  const more = faults.length > mostFaults ? [`... and ${faults.length - mostFaults} more`] : [];
  if (faults.length > 0) throw new InputError([...faults.slice(0, mostFaults), ...more].join('\n'));
}

function notesOf(rows: Pick<Compound, 'place' | 'notes'>[]): string[] {
  return [...new Set(rows.flatMap(({ place, notes = [] }) => notes.map((note) => `${place}: ${note}`)))];
}
