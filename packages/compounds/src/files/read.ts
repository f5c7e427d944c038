import { stat } from 'node:fs/promises';
import { InputError, repeatable } from '@ccsflow/base';
import { readSource } from '@ccsflow/tables/files';
import { ionsOfCompounds, streamIonsOf, type IonOptions, type IonRows, type IonStream } from '../ions/ions.ts';
import type { Compound, Compounds, ReadOptions } from '../read/compound.ts';
import { compoundOfText, withMolecules } from '../read/notations.ts';
import { compoundsOfSource } from '../read/source.ts';
import { compoundsOfFolder } from './folders.ts';

/** Reads SMILES, InChI, files, folders and `-`, in order. Each compound has a molecule or an error. */
export async function readCompounds(inputs: string[], options: ReadOptions = {}): Promise<Compounds<Compound[]>> {
  return withMolecules(await listCompounds(inputs, options));
}

/** Reads the same, and gives a row for each compound and adduct. */
export async function readIons(inputs: string[], options: ReadOptions & IonOptions): Promise<IonRows> {
  return ionsOfCompounds(await listCompounds(inputs, options), options);
}

/** The same rows, for a caller that cannot hold them all. */
export async function streamIons(inputs: string[], options: ReadOptions & IonOptions): Promise<IonStream> {
  return streamIonsOf(await listCompounds(inputs, options), options);
}

async function listCompounds(inputs: string[], options: ReadOptions): Promise<Compounds> {
  if (inputs.length === 0 && process.stdin.isTTY) {
    throw new InputError('Give a SMILES, an InChI, a file or a folder, such as "CC(=O)Nc1ccc(O)cc1" or compounds.xlsx');
  }
  const parts: Compounds[] = [];
  for (const [at, input] of (inputs.length > 0 ? inputs : ['-']).entries()) {
    for (const part of await readInput(input, `argument ${at + 1}`, options)) parts.push(part);
  }
  return {
    compounds: repeatable(function* () {
      for (const { compounds } of parts) yield* compounds;
    }),
    columns: [...new Set(parts.flatMap(({ columns }) => columns))],
    notes: parts.flatMap(({ notes }) => notes),
  };
}

export function isFileName(text: string): boolean {
  return /^[.~]?\.?\/|\/$|\.(?:[a-z][a-z\d]{1,4}|[A-Z]{3,4})$/.test(text) && !/^peptide:/i.test(text);
}

async function readInput(input: string, place: string, options: ReadOptions): Promise<Compounds[]> {
  const compound = compoundOfText(input, place, options);
  const existing = await stat(input).catch(() => undefined);
  if (compound.error === undefined || (!existing && input !== '-' && !isFileName(input))) {
    const notes = existing ? [`"${input}" was read as a structure. For the file or folder, write ./${input}`] : [];
    return [{ compounds: [compound], columns: [], notes }];
  }
  if (existing?.isDirectory()) return compoundsOfFolder(input, options);
  return [await compoundsOfSource(await readSource(input), options)];
}
