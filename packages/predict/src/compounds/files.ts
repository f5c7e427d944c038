import { readdir, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { formatOfFile, formatOfText, listIdentifiers, readStructures, type StructureRecord } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import {
  chooseColumn,
  decodeText,
  hasTableExtension,
  MissingColumn,
  readSource,
  usualColumns,
  type Source,
} from '@ccsflow/tables';
import { counted } from '../wording.ts';
import type { Compound, Compounds, ReadOptions } from './compound.ts';
import { compoundsOfTable } from './table.ts';

/** Reads a table or a structure file, or standard input for `-`. Content decides where the extension does not. */
export async function compoundsOfFile(path: string, options: ReadOptions): Promise<Compounds> {
  const source = await readSource(path);
  let notATable: MissingColumn | undefined;
  if (hasTableExtension(path) || (await mayBeTable(source, options))) {
    try {
      return await compoundsOfTable(source, options);
    } catch (error) {
      const meantAsTable = hasTableExtension(path) || options.structureColumn !== undefined;
      if (meantAsTable || !(error instanceof MissingColumn)) throw error;
      notATable = error;
    }
  }
  const records = await compoundsOfRecords(source, path === '-' ? '' : parse(path).name, options);
  // A data frame in a pipe has no extension to say that it is a table.
  const isRefused = records.compounds.every(({ error }) => error !== undefined);
  if (notATable && isRefused && path === '-' && startsWithHeader(source)) throw notATable;
  return records;
}

function startsWithHeader({ bytes }: Source): boolean {
  return /^.*[,;\t].*\r?\n.*[,;\t]/.test(bytes.toString('latin1', 0, 2 ** 16));
}

/** A list of SMILES is a table too, if it has a header whose names are not separated by spaces alone. */
async function mayBeTable({ name, bytes }: Source, { encoding }: ReadOptions): Promise<boolean> {
  const format = formatOfFile(name);
  if (format !== undefined && format !== 'smiles') return false;
  const { text } = await decodeText({ name, bytes: bytes.subarray(0, 2 ** 18) }, encoding);
  if (format === 'smiles') return /^(?!#)(?=.*smiles).*\t/i.test(text);
  return formatOfText(text) === undefined && !/^\s*smiles +[^,;|\t\r\n]+[\r\n]/i.test(text);
}

/** Reads the structure files in and below a folder. One that cannot be read becomes a failed row. */
export async function compoundsOfFolder(folder: string, options: ReadOptions): Promise<Compounds[]> {
  const { structures: wanted, ignored } = await listFolder(folder);
  if (wanted.length === 0) {
    throw new InputError(`${folder}: the folder has no structure files. To read a table in it, name that file.`);
  }
  const notes = ignored > 0 ? [`${folder}: left out ${counted(ignored, 'file')} in no structure format.`] : [];
  const parts: Compounds[] = [{ compounds: [], columns: [], notes }];
  for (const file of wanted) {
    try {
      parts.push(await compoundsOfFile(file, options));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cause = error.message.replace(`${file}: `, '');
      const failed = { place: file, name: parse(file).name, error: cause, others: new Map() };
      parts.push({ compounds: [failed], columns: [], notes: [] });
    }
  }
  return parts;
}

/** Tables are ignored, because earlier results often lie in the same folder. */
export async function listFolder(folder: string): Promise<{ structures: string[]; ignored: number }> {
  const files = await filesBelow(folder);
  const structures = files.filter((file) => formatOfFile(file) && !hasTableExtension(file));
  return { structures, ignored: files.length - structures.length };
}

async function filesBelow(folder: string): Promise<string[]> {
  const inOrder = new Intl.Collator('en', { numeric: true }).compare;
  const entries = (await readdir(folder, { withFileTypes: true })).sort((a, b) => inOrder(a.name, b.name));
  const files: string[][] = [];
  for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(await filesBelow(path));
    // A link to a folder is not followed, since it may lead in a circle.
    else if (!(await stat(path).catch(() => undefined))?.isDirectory()) files.push([path]);
  }
  return files.flat();
}

type ListedRecord = StructureRecord | (Pick<StructureRecord, 'line' | 'name' | 'fields'> & { notation: string });

const longListCharacters = 100_000;

/** The lines of a long list stay text, as a table's cells do, once its start has shown that it is one. */
function recordsIn(text: string, source: Source, { charge }: ReadOptions): ListedRecord[] {
  const format = formatOfFile(source.name) ?? formatOfText(text) ?? 'smiles';
  if (text.length > longListCharacters && (format === 'smiles' || format === 'inchi')) {
    const start = readStructures(text.slice(0, longListCharacters / 10), { format });
    if (start.filter((record) => 'error' in record).length < start.length / 2)
      return listIdentifiers(text).map(({ line, name, identifier }) => ({ line, name, notation: identifier }));
  }
  return readStructures(text, { format: formatOfFile(source.name), charge });
}

async function compoundsOfRecords(source: Source, stem: string, options: ReadOptions): Promise<Compounds> {
  const { text, note } = await decodeText(source, options.encoding);
  if (text.trim() === '') {
    const advice = 'Give a SMILES or a file, or pipe the structures in (again, if you are resuming a run).';
    throw new InputError(stem ? `${source.name}: the file is empty` : `Standard input is empty. ${advice}`);
  }
  const records = recordsIn(text, source, options);

  const headers = [...new Set(records.flatMap(({ fields }) => Object.keys(fields ?? {})))];
  const field = (role: 'name' | 'adduct', chosen?: string): string | undefined => {
    if (headers.length === 0) return undefined;
    // Either of two names will do, but not either of two adducts.
    const spec = { ...usualColumns[role], chosen, several: role === 'name' };
    return headers[chooseColumn({ name: source.name, headers, noun: 'data field' }, spec) ?? -1];
  };
  const [nameField, adductField] = [field('name', options.nameColumn), field('adduct', options.adductColumn)];

  const compounds = records.map(({ name: title, line, fields, ...structure }, at): Compound => {
    const others = new Map(Object.entries(fields ?? {}));
    const take = (header = ''): string => {
      const value = others.get(header) ?? '';
      others.delete(header);
      return value.trim();
    };
    const name = take(nameField) || title || (stem && records.length > 1 ? `${stem} ${at + 1}` : stem);
    if (title && title !== name && !others.has('title')) others.set('title', title);
    // An error names the very line, which may lie below the record's first.
    const [, faultyLine, error] = ('error' in structure && /^line (\d+): (.*)/s.exec(structure.error)) || [];
    const place = faultyLine || records.length > 1 ? `${source.name}, line ${faultyLine ?? line}` : source.name;
    return {
      place,
      name,
      ...(error ? { error } : structure),
      ...(adductField ? { adduct: take(adductField) } : {}),
      others,
    };
  });
  const columns = [...new Set(compounds.flatMap(({ others }) => [...others.keys()]))];
  return { compounds, columns, notes: note ? [note] : [] };
}
