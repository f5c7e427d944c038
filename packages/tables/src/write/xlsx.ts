import writeWorkbook, { type Cell as XlsxCell } from 'write-excel-file/node';
import { cellsOf, cellText, type Cell, type Sheet } from './sheet.ts';

export function formatXlsx(sheet: Sheet): Promise<Buffer> {
  const rows = cellsOf(sheet);
  const numeric = sheet.columns.map((_, at) => rows.every((cells) => survivesAsNumber(cellText(cells[at]))));
  const header = sheet.columns.map((name): XlsxCell => ({ value: escape(name), type: String, fontWeight: 'bold' }));
  const body = rows.map((cells) => cells.map((cell, at) => xlsxCell(cell, numeric[at]!)));
  const columns = sheet.columns.map((name, at) => {
    const longest = rows.reduce((most, cells) => Math.max(most, cellText(cells[at]).length), name.length);
    return { width: Math.min(longest + 2, 40) };
  });
  return writeWorkbook([header, ...body], { sheet: 'ccsflow', stickyRowsCount: 1, columns }).toBuffer();
}

/** False for 007 or 1.10, which may be labels, and for more digits than a spreadsheet keeps. */
function survivesAsNumber(text: string): boolean {
  return text === '' || (/^-?[\d.]{1,15}$/.test(text) && String(Number(text)) === text);
}

function xlsxCell(cell: Cell, numeric: boolean): XlsxCell {
  if (cell === null || cell === '') return null;
  if (numeric) return Number(cell);
  return typeof cell === 'string' ? { value: escape(cell), type: String } : cell;
}

/** The format's own escape for characters that XML forbids, which the writer would drop. */
function escape(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  // The writer looks texts up in a plain object, where it would find "constructor".
  if (text in Object.prototype) return `_x${code(text)}_${text.slice(1)}`;
  return text.replace(/_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\uFFFD]/giu, (character) => `_x${code(character)}_`);
}
