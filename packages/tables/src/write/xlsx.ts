import { writeXlsx } from 'hucre/xlsx';
import { cellsOf, cellText, type Cell, type LongSheet } from './sheet.ts';

export function formatXlsx(sheet: LongSheet): Promise<Uint8Array> {
  const rows = cellsOf(sheet);
  const numeric = sheet.columns.map((_, at) => rows.every((cells) => survivesAsNumber(cellText(cells[at]))));
  const body = rows.map((cells) => cells.map((cell, at) => xlsxCell(cell, numeric[at]!)));
  const columns = sheet.columns.map((name, at) => {
    const longest = rows.reduce((most, cells) => Math.max(most, cellText(cells[at]).length), name.length);
    return { width: Math.min(longest + 2, 40) };
  });
  const header = sheet.columns.map((name) => xlsxCell(name, false));
  const cells = new Map(header.map((value, at) => [`0,${at}`, { value, style: { font: { bold: true } } }]));
  return writeXlsx({ sheets: [{ name: 'ccsflow', rows: [header, ...body], cells, columns, freezePane: { rows: 1 } }] });
}

/** False for 007 or 1.10, which may be labels, and for more digits than a spreadsheet keeps. */
function survivesAsNumber(text: string): boolean {
  return text === '' || (/^-?[\d.]{1,15}$/.test(text) && String(Number(text)) === text);
}

function xlsxCell(cell: Cell, numeric: boolean): Cell {
  if (cell === null || cell === '') return null;
  if (numeric) return Number(cell);
  // To the format, _x0041_ is an escaped "A".
  return typeof cell === 'string' ? cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_') : cell;
}
