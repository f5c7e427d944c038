import { formatOfFile, formatOfText } from '@ccsflow/chem';
import { decodeText, hasTableExtension, MissingColumn, unpacked, unpackedName, type Source } from '@ccsflow/tables';
import { every } from 'd3-array';
import type { Compounds, ReadOptions } from './compound.ts';
import { checkFixed } from './peptides.ts';
import { compoundsOfRecords } from './records.ts';
import { compoundsOfTable } from './table.ts';

/**
 * Reads a table or a structure file. Content decides where the extension does not. The structures of a table or a long
 * list stay text, for a caller that cannot hold them all as molecules.
 */
export async function compoundsOfSource(given: Source, options: ReadOptions): Promise<Compounds> {
  checkFixed(options.fixed);
  const source = await unpacked(given);
  const isNamedTable = hasTableExtension(source.name);
  const isPipe = source.name === 'standard input';
  let notATable: MissingColumn | undefined;
  if (isNamedTable || (await mayBeTable(source, options))) {
    try {
      return await compoundsOfTable(source, options);
    } catch (error) {
      if (isNamedTable || options.structureColumn !== undefined || !(error instanceof MissingColumn)) throw error;
      notATable = error;
    }
  }
  const stem = unpackedName(source.name).replace(/^.*[/\\]|(?<=[^/\\])\.[^./\\]*$/g, '');
  const records = await compoundsOfRecords(source, isPipe ? '' : stem, options);
  // A data frame in a pipe has no extension to say that it is a table.
  const isRefused = every(records.compounds, ({ error }) => error !== undefined);
  if (notATable && isRefused && isPipe && startsWithHeader(source)) throw notATable;
  return records;
}

function startsWithHeader({ bytes }: Source): boolean {
  return /^.*[,;\t].*\r?\n.*[,;\t]/.test(new TextDecoder().decode(bytes.subarray(0, 2 ** 16)));
}

/** A list of SMILES is a table too, if it has a header whose names are not separated by spaces alone. */
async function mayBeTable({ name, bytes }: Source, { encoding }: ReadOptions): Promise<boolean> {
  const format = formatOfFile(unpackedName(name));
  if (format !== undefined && format !== 'smiles') return false;
  const { text } = await decodeText({ name, bytes: bytes.subarray(0, 2 ** 18) }, encoding);
  if (format === 'smiles') return /^(?!#)(?=.*smiles).*\t/i.test(text);
  return formatOfText(text) === undefined && !/^\s*smiles +[^,;|\t\r\n]+[\r\n]/i.test(text);
}
