import { InputError } from '@ccsflow/core';
import { readTable, usualColumns, type Source } from '@ccsflow/tables';
import { readNotation, remembered, type Compound, type Compounds, type ReadOptions } from './compound.ts';

export async function compoundsOfTable(source: Source, options: ReadOptions): Promise<Compounds> {
  const wanted = {
    structure: { ...usualColumns.structure, required: true, chosen: options.structureColumn },
    name: { ...usualColumns.name, chosen: options.nameColumn },
    adduct: { ...usualColumns.adduct, chosen: options.adductColumn },
    inchi: usualColumns.inchi,
  };
  const { columns, found, rows, notes } = await readTable(source, { ...options, columns: wanted });
  if (rows.length === 0) throw new InputError(`${source.name}: the table has a header but no rows`);
  const structureAt = found.structure!;
  // A column such as "Compound" may hold the structures and pass for the names too.
  const nameAt = found.name === structureAt && options.nameColumn === undefined ? undefined : found.name;
  const passed = [...columns.keys()].filter((at) => at !== nameAt && at !== found.adduct);
  const read = remembered(readNotation);

  const compounds = rows.map(({ row, cells, problem }): Compound => {
    const spare = options.structureColumn === undefined ? cells[found.inchi ?? -1] : undefined;
    const text = cells[structureAt] || spare || '';
    const empty = { error: `The cell in column "${columns[structureAt]}" is empty.` };
    return {
      place: `${source.name}, row ${row}`,
      name: cells[nameAt ?? -1] ?? '',
      text,
      textColumn: columns[structureAt]!,
      ...(problem ? { error: `Not read, because ${problem}.` } : text === '' ? empty : read(text)),
      ...(found.adduct === undefined ? {} : { adduct: cells[found.adduct]! }),
      others: new Map(passed.map((at) => [columns[at]!, cells[at]!])),
    };
  });
  return { compounds, columns: passed.map((at) => columns[at]!), notes };
}
