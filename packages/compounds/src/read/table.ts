import { InputError } from '@ccsflow/base';
import { looksLikeLipid } from '@ccsflow/chem';
import { findColumn, MissingColumn, parseTable, usualColumns, type Source, type Table } from '@ccsflow/tables';
import type { Compound, Compounds, ReadOptions } from './compound.ts';

type Role = 'structure' | 'name' | 'adduct' | 'inchi' | 'sequence' | 'charge';

/** The modified sequence comes first, because the others leave the modifications out. */
const SEQUENCE_HEADERS = [
  /^(?:peptide)?modified(?:peptide)?(?:sequence|peptide)$|^proforma$|^peptidoform$/,
  /^(?:peptide|aminoacid|aa|stripped)?sequences?$/,
  /^peptides?$/,
];
const SHORTHAND_HEADERS = [/^(?:lipid)?(?:shorthand|abbreviation)(?:name|notation)?$/, /^(?:lipid|molecular)?species$/];

function readWith(source: Source, options: ReadOptions, structureHeaders: RegExp[]): Promise<Table<Role>> {
  const columns = {
    structure: {
      ...usualColumns.structure,
      headers: structureHeaders,
      required: true,
      chosen: options.structureColumn,
    },
    name: { ...usualColumns.name, chosen: options.nameColumn },
    adduct: { ...usualColumns.adduct, chosen: options.adductColumn },
    inchi: usualColumns.inchi,
    sequence: { label: 'sequence', headers: SEQUENCE_HEADERS },
    charge: { label: 'charge', headers: [/^(?:precursor)?charge(?:state)?$|^z$/] },
  };
  return parseTable(source, { ...options, columns });
}

/** A table of lipids needs no column of structures, since their names are enough. */
async function readCompoundTable(source: Source, options: ReadOptions): Promise<Table<Role>> {
  try {
    return await readWith(source, options, [...usualColumns.structure.headers, ...SEQUENCE_HEADERS]);
  } catch (error) {
    if (!(error instanceof MissingColumn)) throw error;
    const named = { ...options, structureColumn: options.structureColumn ?? options.nameColumn };
    const table = await readWith(source, named, [...SHORTHAND_HEADERS, ...usualColumns.name.headers]).catch(() => {});
    if (table?.rows.some(({ cells }) => looksLikeLipid(cells[table.found.structure!]!))) return table;
    throw error;
  }
}

/** A peptide's charge, as search engines list it, stands for that many protons. */
function adductOfCharge(cell: string): string {
  const [, count] = /^\+?([1-9]\d?)(?:\+|[.,]0)?$/.exec(cell) ?? [];
  return count ? `[M+${count}H]${count}+` : cell;
}

export async function compoundsOfTable(source: Source, options: ReadOptions): Promise<Compounds> {
  const { columns, found, rows, notes } = await readCompoundTable(source, options);
  if (rows.length === 0) throw new InputError(`${source.name}: the table has a header but no rows`);
  const structureAt = found.structure!;
  const holdsSequences = (at: number) =>
    findColumn([columns[at]!], { label: '', headers: SEQUENCE_HEADERS }).length > 0;
  const sequenceColumns = new Set([structureAt, found.sequence ?? structureAt].filter(holdsSequences));
  // A column such as "Compound" may hold the structures and pass for the names too.
  const nameAt = found.name === structureAt && options.nameColumn === undefined ? undefined : found.name;
  const namesAreLipids = found.name === structureAt && rows.some(({ cells }) => looksLikeLipid(cells[structureAt]!));
  const passed = [...columns.keys()].filter(
    (at) => at !== (namesAreLipids ? structureAt : nameAt) && at !== found.adduct,
  );
  const chargeAt = options.adductColumn === undefined && sequenceColumns.has(structureAt) ? found.charge : undefined;

  /** Where the usual column is empty, another may hold the structure. */
  const columnOf = (cells: string[]): number => {
    if (cells[structureAt] || options.structureColumn !== undefined) return structureAt;
    const lipidAt = looksLikeLipid(cells[nameAt ?? -1] ?? '') ? nameAt : undefined;
    const sequenceAt = /[a-z]/i.test(cells[found.sequence ?? -1] ?? '') ? found.sequence : undefined;
    return [found.inchi, sequenceAt, lipidAt].find((at) => cells[at ?? -1]) ?? structureAt;
  };
  const structureOf = (text: string, at: number) => {
    if (text === '') return { error: `The cell in column "${columns[at]}" is empty.` };
    return { notation: sequenceColumns.has(at) ? text.replace(/^(peptide:)?/i, 'peptide:') : text };
  };

  const compounds = rows.map(({ row, cells, problem }): Compound => {
    const at = columnOf(cells);
    const text = cells[at]!;
    const structure = problem ? { error: `Not read, because ${problem}.` } : structureOf(text, at);
    const isNamedByText = namesAreLipids || (nameAt === undefined && (looksLikeLipid(text) || sequenceColumns.has(at)));
    const adduct = cells[found.adduct ?? -1] ?? (chargeAt === undefined ? undefined : adductOfCharge(cells[chargeAt]!));
    return {
      place: `${source.name}, row ${row}`,
      name: isNamedByText ? text : (cells[nameAt ?? -1] ?? ''),
      text,
      textColumn: columns[structureAt]!,
      adduct,
      others: new Map(passed.map((column) => [columns[column]!, cells[column]!])),
      ...structure,
    };
  });
  return { compounds, columns: passed.map((at) => columns[at]!), notes };
}
