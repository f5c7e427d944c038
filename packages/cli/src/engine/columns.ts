/** Lays rows out for a terminal: text to the left, numbers to the right. */
export function columns(rows: (string | number)[][]): string {
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((widest, row) => Math.max(widest, String(row[at]).length), 0),
  );
  const numeric = widths.map((_, at) => typeof rows[1]?.[at] === 'number');
  const pad = (cell: string | number, at: number): string =>
    String(cell)[numeric[at] ? 'padStart' : 'padEnd'](widths[at]!);
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
