import { cellText, type Cell } from '@ccsflow/tables';
import stringWidth from 'string-width';

const gap = '  ';
const narrowest = 14;

/** A table for the eye. Long cells are shortened to fit, and a `message` stands in full beneath its row. */
export function alignedTable(columns: string[], rows: Cell[][], screenWidth: number): string {
  const messageAt = columns.indexOf('message');
  const withoutMessage = (cells: Cell[]): Cell[] => cells.filter((_, at) => at !== messageAt);
  const messages = ['', ...rows.map((row) => printable(cellText(row[messageAt])))];
  return alignedLines([columns, ...rows].map(withoutMessage), screenWidth)
    .map((line, at) => line + (messages[at] ? `  └ ${messages[at]}\n` : ''))
    .join('');
}

/** Lays rows out for a terminal: text to the left, numbers to the right. The first row may be a header. */
export function alignedRows(rows: Cell[][]): string {
  return alignedLines(rows, Infinity).join('');
}

function alignedLines(rows: Cell[][], screenWidth: number): string[] {
  const columns = (rows[0] ?? []).map((_, at) => columnTexts(rows.map((row) => row[at] ?? null)));
  const widths = columns.map(({ texts }) => texts.reduce((most, text) => Math.max(most, stringWidth(text)), 0));
  let excess = widths.reduce((sum, width) => sum + width + gap.length, -gap.length) - screenWidth;
  for (; excess > 0 && Math.max(...widths) > narrowest; excess--) widths[widths.indexOf(Math.max(...widths))]! -= 1;

  return rows.map((_, row) => {
    const cells = columns.map(({ texts, numeric }, column) => fit(texts[row]!, widths[column]!, numeric));
    return `${cells.join(gap).trimEnd()}\n`;
  });
}

/** Numbers get the same count of decimals, so that their points line up. */
function columnTexts(cells: Cell[]): { texts: string[]; numeric: boolean } {
  const body = cells.slice(1);
  const numeric = body.length > 0 && body.every((cell) => cell === null || typeof cell === 'number');
  const decimals = body.reduce<number>((most, cell) => Math.max(most, cellText(cell).split('.')[1]?.length ?? 0), 0);
  const text = (cell: Cell): string =>
    numeric && typeof cell === 'number' ? cell.toFixed(Math.min(decimals, 6)) : printable(cellText(cell));
  return { texts: cells.map(text), numeric };
}

/** A cell's control characters would move the cursor. */
function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

function fit(text: string, width: number, alignRight: boolean): string {
  let shown = text;
  if (stringWidth(text) > width) {
    const characters = [...text].slice(0, width - 1);
    while (stringWidth(characters.join('')) >= width) characters.pop();
    shown = `${characters.join('')}…`;
  }
  const padding = ' '.repeat(width - stringWidth(shown));
  return alignRight ? padding + shown : shown + padding;
}
