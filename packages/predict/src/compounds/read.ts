import { stat } from 'node:fs/promises';
import { InputError, runNode } from '@ccsflow/core';
import { readNotation, type Compound, type Compounds, type ReadOptions } from './compound.ts';

/** Reads SMILES, InChI, files, folders and `-`, in order. Each compound has a molecule or an error. */
export async function readCompounds(inputs: string[], options: ReadOptions = {}): Promise<Compounds> {
  if (inputs.length === 0 && process.stdin.isTTY) {
    throw new InputError('Give a SMILES, an InChI, a file or a folder, such as "CC(=O)Nc1ccc(O)cc1" or compounds.xlsx');
  }
  const parts: Compounds[] = [];
  for (const [at, input] of (inputs.length > 0 ? inputs : ['-']).entries()) {
    for (const part of await readInput(input, `argument ${at + 1}`, options)) parts.push(part);
  }
  return {
    compounds: await withInchisRead(
      parts.flatMap(({ compounds }) => compounds),
      options,
    ),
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
  const { compoundsOfFile, compoundsOfFolder } = await import('./files.ts');
  return existing?.isDirectory() ? compoundsOfFolder(input, options) : [await compoundsOfFile(input, options)];
}

async function withInchisRead(compounds: Compound[], { announce }: ReadOptions): Promise<Compound[]> {
  const inchis = [...new Set(compounds.flatMap(({ inchi }) => inchi ?? []))];
  if (inchis.length === 0) return compounds;
  const { default: rdkit } = await import('@ccsflow/plugin-rdkit');
  const { results } = await runNode(rdkit.nodes['from-inchi'], { inchis }, { announce });
  const read = new Map(
    results.map((result, at) => [inchis[at], 'error' in result ? result : { molecule: result.molecule }]),
  );
  return compounds.map((compound) =>
    compound.inchi ? { text: compound.inchi, ...compound, ...read.get(compound.inchi) } : compound,
  );
}
