// How an input was understood, for the user to check and mend.
import { orError } from '@ccsflow/base';
import { formatOfFile, formatOfText, toSmiles } from '@ccsflow/chem';
import type { Compound, Compounds } from '@ccsflow/compounds';
import {
  chooseColumn,
  decodeText,
  parseTable,
  unpacked,
  unpackedName,
  type ColumnSpec,
  type Table,
} from '@ccsflow/tables';
import type { Flags, Input, Inspection } from '../protocol/input.ts';

/** `others` are the columns that are looked for apart from the table's `found`, by their meanings. */
export function inspectTable(table: Table, others: Record<string, ColumnSpec>, flags: Flags): Inspection {
  const { source: name, columns: headers, rows } = table;
  const positions = Object.entries(others).map(([meaning, spec]): [string, unknown] => {
    const chosen = flags[`${meaning}Column`] as string | undefined;
    return [meaning, orError(() => chooseColumn({ name, headers, rows }, { ...spec, several: true, chosen }))];
  });
  const found = [...Object.entries(table.found), ...positions];
  return {
    columns: headers.map((header, at) => ({ header, meaning: found.find(([, position]) => position === at)?.[0] })),
    rows: rows.map(({ row, cells }) => ({ number: row, cells })),
    isTable: true,
    notes: table.notes,
  };
}

/** For a table whose reader has refused it, so that the user can say what its columns are. */
export async function inspectRefused(
  { flags, ...source }: Input,
  columns: Record<string, ColumnSpec>,
): Promise<Inspection | undefined> {
  const lenient = Object.entries(columns).map(([meaning, spec]) => [meaning, { ...spec, several: true }]);
  const options = { ...flags, columns: Object.fromEntries(lenient) as typeof columns };
  const table = await parseTable(source, options).catch(() => undefined);
  return table && inspectTable({ ...table, found: {} }, columns, flags);
}

/** A structure file as the table that would say the same. */
export async function inspectRecords(listed: Compounds, input: Input): Promise<Inspection> {
  const [compounds, { columns }] = [[...listed.compounds], listed];
  const lines = compounds.some(({ error }) => error) ? await linesOfList(input) : [];
  const adducts = compounds.some(({ adduct }) => adduct) ? [{ header: 'adduct', meaning: 'adduct' }] : [];
  const lineOf = ({ place }: Compound): number => Number(/, line (\d+)$/.exec(place)?.[1] ?? 1);
  const textOf = (compound: Compound): string => {
    const { text, notation, inchi, molecule } = compound;
    return text ?? notation ?? inchi ?? (molecule ? toSmiles(molecule) : (lines[lineOf(compound) - 1] ?? ''));
  };
  return {
    columns: [
      { header: 'name', meaning: 'name' },
      { header: 'smiles', meaning: 'structure' },
      ...adducts,
      ...columns.map((header) => ({ header })),
    ],
    rows: compounds.map((compound) => ({
      number: lineOf(compound),
      cells: [
        compound.name,
        textOf(compound),
        ...adducts.map(() => compound.adduct ?? ''),
        ...columns.map((header) => compound.others.get(header) ?? ''),
      ],
    })),
    isTable: false,
    notes: [],
  };
}

/** A line that could not be read is shown as it stands. Other formats have no one line for a structure. */
async function linesOfList(input: Input): Promise<string[]> {
  const { text } = await decodeText(await unpacked(input), input.flags.encoding as string | undefined);
  const format = formatOfFile(unpackedName(input.name)) ?? formatOfText(text) ?? 'smiles';
  return format === 'smiles' || format === 'inchi' ? text.split(/\r\n?|\n/) : [];
}
