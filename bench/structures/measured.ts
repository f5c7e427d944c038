import { join } from 'node:path';
import { usualColumns } from '../../packages/tables/src/index.ts';
import { readTable } from '../../packages/tables/src/files/index.ts';

export interface MeasuredIon {
  /** A SMILES, a lipid's shorthand, or `peptide:` and a sequence. */
  text: string;
  adduct: string;
}

export async function measuredIons(folder: string, table: string): Promise<MeasuredIon[]> {
  const { columns, rows } = await readTable(join(folder, `${table}.csv`), { columns: { adduct: usualColumns.adduct } });
  const header = ['smiles', 'sequence', 'name'].find((name) => columns.includes(name))!;
  return rows.map(({ cells }) => ({
    text: (header === 'sequence' ? 'peptide:' : '') + cells[columns.indexOf(header)]!,
    adduct: cells[columns.indexOf('adduct')]!,
  }));
}

/** The result, and the CPU time in milliseconds. */
export function timed<Result>(work: () => Result): [Result, number] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1000];
}
