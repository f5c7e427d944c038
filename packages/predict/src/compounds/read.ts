import { stat } from 'node:fs/promises';
import { standardTautomer } from '@ccsflow/chem';
import { InputError, runNode } from '@ccsflow/core';
import { remembered } from '../remembered.ts';
import { readNotation, type Compound, type Compounds, type ReadOptions, type Structure } from './compound.ts';

/** Reads SMILES, InChI, files, folders and `-`, in order. Each compound has a molecule or an error. */
export async function readCompounds(inputs: string[], options: ReadOptions = {}): Promise<Compounds> {
  const listed = await listCompounds(inputs, options);
  const read = remembered(readNotation);
  const compounds = listed.compounds.map(({ notation, ...compound }): Compound => {
    const structure = notation === undefined ? {} : read(notation);
    return { ...compound, ...structure, ...(compound.adduct && { adduct: compound.adduct }) };
  });
  const inchis = await readInchis([...new Set(compounds.flatMap(({ inchi }) => inchi ?? []))], options);
  const withInchiRead = (compound: Compound): Compound =>
    compound.inchi ? { text: compound.inchi, ...compound, ...inchis.get(compound.inchi) } : compound;
  return { ...listed, compounds: compounds.map(withInchiRead) };
}

/** The same, but the structures of a table or a list stay text, for a caller that cannot hold them all as molecules. */
export async function listCompounds(inputs: string[], options: ReadOptions): Promise<Compounds> {
  if (inputs.length === 0 && process.stdin.isTTY) {
    throw new InputError('Give a SMILES, an InChI, a file or a folder, such as "CC(=O)Nc1ccc(O)cc1" or compounds.xlsx');
  }
  const parts: Compounds[] = [];
  for (const [at, input] of (inputs.length > 0 ? inputs : ['-']).entries()) {
    for (const part of await readInput(input, `argument ${at + 1}`, options)) parts.push(part);
  }
  return {
    compounds: parts.flatMap(({ compounds }) => compounds),
    columns: [...new Set(parts.flatMap(({ columns }) => columns))],
    notes: parts.flatMap(({ notes }) => notes),
  };
}

export function isFileName(text: string): boolean {
  return /^[.~]?\.?\/|\/$|\.(?:[a-z][a-z\d]{1,4}|[A-Z]{3,4})$/.test(text) && !/^peptide:/i.test(text);
}

async function readInput(input: string, place: string, options: ReadOptions): Promise<Compounds[]> {
  const text = input.trim();
  const structure = readNotation(text);
  const existing = await stat(input).catch(() => undefined);
  if (structure.error === undefined || (!existing && input !== '-' && !isFileName(input))) {
    const notes = existing ? [`"${input}" was read as a structure. For the file or folder, write ./${input}`] : [];
    const name = structure.shorthand ? text.replace(/^peptide: */i, '') : '';
    return [{ compounds: [{ place, name, text, ...structure, others: new Map() }], columns: [], notes }];
  }
  if (existing?.isDirectory()) return (await import('./folders.ts')).compoundsOfFolder(input, options);
  return [await (await import('./files.ts')).compoundsOfFile(input, options)];
}

/** In one call of RDKit. */
export async function readInchis(inchis: string[], { announce }: ReadOptions): Promise<Map<string, Structure>> {
  if (inchis.length === 0) return new Map();
  const { default: rdkit } = await import('@ccsflow/plugin-rdkit');
  const { results } = await runNode(rdkit.nodes['from-inchi'], { inchis }, { announce });
  // An InChI does not say where a mobile hydrogen is, and RDKit's guess makes every amide an imidic acid.
  return new Map(
    results.map((result, at) => [
      inchis[at]!,
      'error' in result ? result : { molecule: standardTautomer(result.molecule) },
    ]),
  );
}
