import { InputError, mapLazily, repeatable } from '@ccsflow/base';
import { formatOfFile, formatOfText, listIdentifiers, readStructures, type StructureRecord } from '@ccsflow/chem';
import { checkFieldNames, chooseColumn, decodeText, unpackedName, usualColumns, type Source } from '@ccsflow/tables';
import type { Compound, Compounds, ReadOptions, Structure } from './compound.ts';
import { withListed } from './peptides.ts';
import { statedReader } from './stated.ts';

type ListedRecord = StructureRecord | (Pick<StructureRecord, 'line' | 'name' | 'fields'> & { notation: string });

const longListCharacters = 100_000;

/** The lines of a long list stay text, as a table's cells do, once its start has shown that it is one. */
function recordsIn(text: string, source: Source, { charge }: ReadOptions): Iterable<ListedRecord> {
  const format = formatOfFile(unpackedName(source.name)) ?? formatOfText(text) ?? 'smiles';
  if (text.length > longListCharacters && (format === 'smiles' || format === 'inchi')) {
    const start = readStructures(text.slice(0, longListCharacters / 10), { format });
    if (start.filter((record) => 'error' in record).length < start.length / 2) {
      const lines = repeatable(() => listIdentifiers(text));
      return mapLazily(lines, ({ line, name, identifier }) => ({ line, name, notation: identifier }));
    }
  }
  return readStructures(text, { format: formatOfFile(unpackedName(source.name)), charge });
}

/** A peptide is read again, with the modifications that all are to have. */
function withFixed(structure: Structure & { sequence?: string }, { fixed }: ReadOptions): Structure {
  const notation = structure.sequence === undefined ? structure.notation : `peptide:${structure.sequence}`;
  return fixed?.length && notation ? withListed(notation, { fixed }) : structure;
}

/** Reads a structure file. `stem` is its name without the extension, and is empty for standard input. */
export async function compoundsOfRecords(source: Source, stem: string, options: ReadOptions): Promise<Compounds> {
  const { text, note } = await decodeText(source, options.encoding);
  if (text.trim() === '') {
    const advice = 'Give a SMILES or a file, or pipe the structures in (again, if you are resuming a run).';
    throw new InputError(stem ? `${source.name}: the file is empty` : `Standard input is empty. ${advice}`);
  }
  const records = recordsIn(text, source, options);
  const [, second] = records;
  // Only a list is too long to hold, and its lines have no fields.
  const withFields: ListedRecord[] = Array.isArray(records) ? records : [];

  const headers = [...new Set(withFields.flatMap(({ fields }) => Object.keys(fields ?? {})))];
  checkFieldNames(source.name, headers.length);
  const field = (role: 'name' | 'adduct', chosen?: string): string | undefined => {
    if (headers.length === 0) return undefined;
    // Either of two names will do, but not either of two adducts.
    const spec = { ...usualColumns[role], chosen, several: role === 'name' };
    return headers[chooseColumn({ name: source.name, headers, noun: 'data field' }, spec) ?? -1];
  };
  const [nameField, adductField] = [field('name', options.nameColumn), field('adduct', options.adductColumn)];

  const rows = withFields.map(({ fields }) => ({ cells: headers.map((header) => fields?.[header]?.trim() ?? '') }));
  const statedAt =
    headers.length > 0 ? statedReader({ source: source.name, columns: headers, rows }, options) : undefined;

  function compoundOf({ name: title, line, fields, ...read }: ListedRecord, at: number): Compound {
    const structure = withFixed(read, options);
    const others = new Map(Object.entries(fields ?? {}));
    const take = (header = ''): string => {
      const value = others.get(header) ?? '';
      others.delete(header);
      return value.trim();
    };
    const name = take(nameField) || title || (stem && second ? `${stem} ${at + 1}` : stem);
    if (title && title !== name && !others.has('title')) others.set('title', title);
    // An error names the very line, which may lie below the record's first.
    const [, faultyLine, error] = /^line (\d+): (.*)/s.exec(structure.error ?? '') ?? [];
    const place = faultyLine || second ? `${source.name}, line ${faultyLine ?? line}` : source.name;
    return {
      place,
      name,
      ...(error ? { error } : structure),
      ...(adductField ? { adduct: take(adductField) } : {}),
      stated: statedAt?.(at),
      others,
    };
  }
  const columns = [...new Set(withFields.flatMap((record, at) => [...compoundOf(record, at).others.keys()]))];
  return { compounds: mapLazily(records, compoundOf), columns, notes: note ? [note] : [] };
}
