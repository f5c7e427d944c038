import { cellText, type Cell } from '@ccsflow/tables';
import stringWidth from 'string-width';

const gap = '  ';
const narrowest = 14;

/** A table for the eye. Long cells are shortened to fit, and a `message` stands in full beneath its row. */
export function alignedTable(columns: string[], rows: Cell[][], screenWidth: number): string {
  const messageAt = columns.indexOf('message');
  const texts = columns.flatMap((name, at) => {
    const cells = rows.map((row) => row[at] ?? null);
    return at === messageAt ? [] : [columnTexts(name, cells)];
  });
  const widths = texts.map(({ lines }) => lines.reduce((most, line) => Math.max(most, stringWidth(line)), 0));
  let excess = widths.reduce((sum, width) => sum + width + gap.length, -gap.length) - screenWidth;
  for (; excess > 0 && Math.max(...widths) > narrowest; excess--) widths[widths.indexOf(Math.max(...widths))]! -= 1;

  const line = (at: number): string =>
    `${texts
      .map(({ lines, numeric }, i) => fit(lines[at]!, widths[i]!, numeric))
      .join(gap)
      .trimEnd()}\n`;
  const body = rows.map((row, at) => {
    const message = printable(cellText(row[messageAt]));
    return line(at + 1) + (message ? `  └ ${message}\n` : '');
  });
  return line(0) + body.join('');
}

/** Numbers get the same count of decimals, so that their points line up. */
function columnTexts(name: string, cells: Cell[]): { lines: string[]; numeric: boolean } {
  const numeric = cells.every((cell) => cell === null || typeof cell === 'number');
  const decimals = cells.reduce<number>((most, cell) => Math.max(most, cellText(cell).split('.')[1]?.length ?? 0), 0);
  const text = (cell: Cell): string =>
    numeric && typeof cell === 'number' ? cell.toFixed(Math.min(decimals, 6)) : printable(cellText(cell));
  return { lines: [printable(name), ...cells.map(text)], numeric };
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
