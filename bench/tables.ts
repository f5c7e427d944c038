// Shows that reading a table takes time in proportion to its length: ./pnpm exec tsx bench/tables.ts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readIons } from '../packages/compounds/src/files/index.ts';
import { usualColumns } from '../packages/tables/src/index.ts';
import { readTable, writeTable } from '../packages/tables/src/files/index.ts';

const [short, long] = [10_000, 100_000];
const groups = ['C', 'O', 'N', 'F', 'Cl', 'Br', 'S', 'CC', 'OC', 'NC'];

/** No two rows have the same molecule, so nothing can be reused. */
function compound(number: number): Record<string, string> {
  const chain = [...String(number).padStart(5, '0')].map((digit) => `C(${groups[Number(digit)]})`).join('');
  return { name: `compound ${number}`, smiles: `OC(=O)${chain}I`, adduct: '[M-H]-', note: 'plate 3, "fresh"' };
}

async function cpuSeconds(work: () => Promise<{ rows: unknown[] }>, expected: number): Promise<number> {
  const start = process.cpuUsage();
  const { rows } = await work();
  const { user, system } = process.cpuUsage(start);
  if (rows.length !== expected) throw new Error(`Read ${rows.length} rows of ${expected}`);
  return (user + system) / 1e6;
}

const cells = (path: string) => readTable(path, { columns: { structure: usualColumns.structure } });
const cases = [
  { label: 'CSV to cells', extension: 'csv', read: cells },
  { label: 'xlsx to cells', extension: 'xlsx', read: cells },
  { label: 'CSV to ions with m/z', extension: 'csv', read: (path: string) => readIons([path], {}) },
];

const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
try {
  console.log(`| Reading | ${short} rows | ${long} rows | Cost of a row, long / short |\n|---|---|---|---|`);
  for (const { label, extension, read } of cases) {
    const seconds: number[] = [];
    // The first round loads and warms the code.
    for (const size of [2000, short, long]) {
      const path = join(folder, `${size}.${extension}`);
      const rows = Array.from({ length: size }, (_, number) => compound(number));
      await writeTable(path, { columns: Object.keys(rows[0]!), rows });
      seconds.push(await cpuSeconds(() => read(path), size));
    }
    const [, few, many] = seconds as [number, number, number];
    console.log(
      `| ${label} | ${few.toFixed(2)} s | ${many.toFixed(2)} s | ${(many / long / (few / short)).toFixed(2)} |`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
