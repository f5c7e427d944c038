import { InputError, mapLazily, orError } from '@ccsflow/base';
import { looksLikeLipid, nucleicAcidGuard } from '@ccsflow/chem';
import {
  chargeOfCell,
  eitherColumn,
  findColumn,
  fitsColumn,
  isUnstated,
  MissingColumn,
  parseTable,
  usualColumns,
  type ColumnSpec,
  type Source,
  type Table,
} from '@ccsflow/tables';
import { columnOfAdducts, columnOfModified, columnsOfModifications } from './by-cells.ts';
import type { Compound, Compounds, ReadOptions, Structure } from './compound.ts';
import { sequenceIn, withListed } from './peptides.ts';
import { statedReader, type Stated } from './stated.ts';

type CompoundTable = Table<'structure' | 'name' | 'adduct' | 'inchi' | 'modified' | 'sequence' | 'sites' | 'charge'>;

/** The modified sequence comes first, because the other leaves the modifications out. */
const anySequence = eitherColumn(usualColumns.modifiedSequence, usualColumns.sequence);

function holdsSequence({ columns, found }: CompoundTable, at: number): boolean {
  return at === found.modified || fitsColumn(columns[at]!, anySequence);
}

function readWith(source: Source, options: ReadOptions, { headers }: ColumnSpec): Promise<CompoundTable> {
  const columns = {
    structure: { ...usualColumns.structure, headers, required: true, chosen: options.structureColumn },
    name: { ...usualColumns.name, chosen: options.nameColumn },
    adduct: { ...usualColumns.adduct, chosen: options.adductColumn },
    inchi: usualColumns.inchi,
    modified: usualColumns.modifiedSequence,
    sequence: usualColumns.sequence,
    sites: usualColumns.modificationSites,
    charge: usualColumns.charge,
  };
  return parseTable(source, { sheet: options.sheet, encoding: options.encoding, columns });
}

/** A table of lipids needs no column of structures, since their names are enough. Its "Seq" may be the run order. */
async function readCompoundTable(source: Source, options: ReadOptions): Promise<CompoundTable> {
  const holds = ({ rows, found }: CompoundTable, test: (cell: string) => boolean): boolean =>
    rows.some(({ cells }) => test(cells[found.structure!]!));
  const table = await readWith(source, options, eitherColumn(usualColumns.structure, anySequence)).catch(
    (error: unknown) => (error instanceof MissingColumn ? error : Promise.reject(error as Error)),
  );
  if (!(table instanceof Error) && holds(table, (cell) => /[a-z]/i.test(cell))) return table;
  const named = { ...options, structureColumn: options.structureColumn ?? options.nameColumn };
  const lipids = await readWith(source, named, eitherColumn(usualColumns.shorthand, usualColumns.name)).catch(() => {});
  if (lipids && holds(lipids, looksLikeLipid)) return lipids;
  if (table instanceof Error) throw table;
  return table;
}

/** Adds the columns that only their cells give away. */
function withColumnsByCells(table: CompoundTable, options: ReadOptions): CompoundTable {
  const found = { ...table.found };
  if (options.adductColumn === undefined) found.adduct ??= columnOfAdducts(table);
  const isListed =
    findColumn(table.columns, { ...usualColumns.modifications, chosen: options.modificationsColumn }).length > 0;
  if (options.structureColumn === undefined && found.structure === found.sequence && !isListed) {
    found.structure = columnOfModified(table, found.sequence!) ?? found.sequence;
    found.modified = found.structure === found.sequence ? undefined : found.structure;
  }
  return { ...table, found };
}

export async function compoundsOfTable(source: Source, options: ReadOptions): Promise<Compounds> {
  const table = withColumnsByCells(await readCompoundTable(source, options), options);
  const { columns, found, rows, notes } = table;
  if (rows.length === 0) throw new InputError(`${source.name}: the table has a header but no rows`);
  const structureAt = found.structure!;
  // A column such as "Compound" may hold the structures and pass for the names too.
  const nameAt = found.name === structureAt && options.nameColumn === undefined ? undefined : found.name;
  const namesAreLipids = found.name === structureAt && rows.some(({ cells }) => looksLikeLipid(cells[structureAt]!));
  const passed = [...columns.keys()].filter(
    (at) => at !== (namesAreLipids ? structureAt : nameAt) && at !== found.adduct,
  );
  const statedAt = statedReader(table, options);
  const structureOf = structureReader(table, options);
  // A list of peptides gives their charges in place of adducts, and so an empty cell is a gap.
  const listsCharges =
    found.charge !== undefined && options.adductColumn === undefined && holdsSequence(table, structureAt);

  /** Where the usual column is empty, another may hold the structure. */
  const columnOf = (cells: string[]): number => {
    if (!isUnstated(cells[structureAt]!) || options.structureColumn !== undefined) return structureAt;
    const lipidAt = looksLikeLipid(cells[nameAt ?? -1] ?? '') ? nameAt : undefined;
    const isFilled = (at = -1): boolean => /[a-z]/i.test(cells[at] ?? '') && !isUnstated(cells[at]!);
    return [found.inchi, found.modified, found.sequence, lipidAt].find(isFilled) ?? structureAt;
  };

  const compounds = mapLazily(rows, ({ row, cells, problem }, position): Compound => {
    const at = columnOf(cells);
    const text = cells[at]!;
    const { name, ...structure } = problem ? { error: `Not read, because ${problem}.` } : structureOf(cells, at);
    const stated = statedAt(position);
    const chargeCell = listsCharges ? cells[found.charge!]! : undefined;
    const isNamedByText = namesAreLipids || (nameAt === undefined && looksLikeLipid(text));
    return {
      place: `${source.name}, row ${row}`,
      name: isNamedByText ? text : (cells[nameAt ?? -1] ?? name ?? ''),
      text,
      textColumn: columns[structureAt]!,
      adduct: cells[found.adduct ?? -1] ?? (chargeCell && adductsOfCharges(chargeCell, stated)),
      stated,
      others: new Map(passed.map((column) => [columns[column]!, cells[column]!])),
      ...structure,
    };
  });
  return { compounds, columns: passed.map((at) => columns[at]!), notes, table };
}

/** A peptide's charge stands for that many protons. A cell may list several, as "2;3" or "2+ and 3+". */
function adductsOfCharges(cell: string, stated: Stated): string {
  const adductOf = (written: string): string => {
    const { charges, polarity = stated.polarity } = chargeOfCell(written.trim()) ?? {};
    const sign = polarity === 'negative' ? '-' : '+';
    return charges ? `[M${sign}${charges}H]${charges}${sign}` : written;
  };
  return cell
    .split(/;|, |\band\b/)
    .map(adductOf)
    .join();
}

/** Makes a reader of the structure in a row's cell. A peptide's has the row's modifications, and is its name too. */
function structureReader(
  table: CompoundTable,
  { fixed, modificationsColumn: chosen }: ReadOptions,
): (cells: string[], at: number) => Structure & { name?: string } {
  const { source, columns, found, rows } = table;
  const holdsSequences = columns.map((_, at) => holdsSequence(table, at));
  // Some programs list the fixed and the variable modifications apart.
  const lists = findColumn(columns, { ...usualColumns.modifications, chosen });
  if (chosen === undefined && lists.length === 0 && holdsSequences[found.structure!])
    lists.push(...columnsOfModifications(table).filter((at) => !holdsSequences[at]));
  if (chosen && lists.length === 0) throw new InputError(`${source}: no column is called "${chosen}".`);
  const mayBeNucleicAcid = /^seq/i.test(columns[found.sequence ?? -1] ?? '');
  const refuseNucleicAcid = nucleicAcidGuard(mayBeNucleicAcid ? rows.map(({ cells }) => cells[found.sequence!]!) : []);
  return (cells, at) => {
    const text = cells[at]!;
    if (text === '' || /^(?:null|#?n\/a)$/i.test(text))
      return { error: `The cell in column "${columns[at]}" is empty.` };
    if (!holdsSequences[at] && sequenceIn(text) === undefined) return { notation: text };
    const refusal = mayBeNucleicAcid && at === found.sequence ? orError(() => refuseNucleicAcid(text)) : undefined;
    if (refusal) return { ...refusal, name: text };
    const modifications = lists.flatMap((list) => (isUnstated(cells[list]!) ? [] : cells[list]!)).join(';');
    const sites = chosen === '' ? '' : cells[found.sites ?? -1];
    const peptide = withListed(`peptide:${sequenceIn(text) ?? text}`, { modifications, sites, fixed });
    return { ...peptide, ...(holdsSequences[at] && { name: sequenceIn(peptide.notation) ?? text }) };
  };
}
