/** A row as `--json` prints it. */
export type Cells = Record<string, unknown>;

export function numberIn(cells: Cells, column: string): number | undefined {
  const value = cells[column];
  return typeof value === 'number' ? value : undefined;
}

export function textIn(cells: Cells, column: string): string {
  return String(cells[column] ?? '');
}
