import { parse } from 'node:path';
import { formatOfFile, formatOfText } from '@ccsflow/chem';
import { decodeText, hasTableExtension, MissingColumn, type Source } from '@ccsflow/tables';
import { readSource } from '@ccsflow/tables/files';
import type { Compounds, ReadOptions } from './compound.ts';
import { compoundsOfRecords } from './records.ts';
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
  return /^.*[,;\t].*\r?\n.*[,;\t]/.test(new TextDecoder().decode(bytes.subarray(0, 2 ** 16)));
}

/** A list of SMILES is a table too, if it has a header whose names are not separated by spaces alone. */
async function mayBeTable({ name, bytes }: Source, { encoding }: ReadOptions): Promise<boolean> {
  const format = formatOfFile(name);
  if (format !== undefined && format !== 'smiles') return false;
  const { text } = await decodeText({ name, bytes: bytes.subarray(0, 2 ** 18) }, encoding);
  if (format === 'smiles') return /^(?!#)(?=.*smiles).*\t/i.test(text);
  return formatOfText(text) === undefined && !/^\s*smiles +[^,;|\t\r\n]+[\r\n]/i.test(text);
}
