import { expect, test } from 'vitest';
import { folderWith, predictByCounting } from './rig.ts';

const groups = ['C', 'O', 'N', 'F', 'Cl', 'Br', 'S', 'CC', 'OC', 'NC'];
const smiles = Array.from({ length: 5100 }, (_, row) => {
  const chain = [...String(row).padStart(4, '0')].map((digit) => `C(${groups[digit]})`);
  return `OC(=O)${chain.join('')}I`;
});

test("a long table's dry run names every unreadable row, and estimates what is cached from a sample", async () => {
  const rows = [...smiles.map((each) => `${each},M+H`), `${smiles[7]},M+H`, 'C1CC,M+H', `${smiles[8]},M+Q`];
  const cwd = folderWith({
    'all.csv': `smiles,adduct\n${rows.join('\n')}`,
    'tenth.csv': `smiles,adduct\n${rows.slice(0, 510).join('\n')}`,
  });
  await predictByCounting(['tenth.csv'], { cwd });
  const { rows: forecast, stderr } = await predictByCounting(['all.csv', '--dry-run', '--json'], { cwd });
  expect(stderr).toMatch(/row 5103: Invalid SMILES[^]*row 5104: Unknown adduct/);
  expect(stderr).toMatch(/estimated from \d+ of the 5100 structures/);
  expect(forecast.estimated).toBe(true);
  expect(forecast.tasks.cached + forecast.tasks.wouldRun).toBe(5100);
  expect(Math.abs(forecast.tasks.cached - 510)).toBeLessThan(25);

  const exact = await predictByCounting(['all.csv', '--dry-run', '--every-row', '--json'], { cwd });
  expect(exact.rows).not.toHaveProperty('estimated');
  expect(exact.rows.tasks).toMatchObject({ cached: 510, wouldRun: 4590 });
});

test('a long list gives the rows that its lines give in a short one', async () => {
  const lines = ['CC(=O)[O-].[Na+] acetate', 'C1CC broken', 'PC 34:1'];
  const filler = `# ${'-'.repeat(100_000)}`;
  const predict = async (all: string[]) =>
    (await predictByCounting(['list.smi', '-a', 'M+H', '--json'], { cwd: folderWith({ 'list.smi': all.join('\n') }) }))
      .rows;
  const short = await predict(lines);
  expect(short.map(({ status }) => status)).toEqual(['ok', 'failed', 'ok']);
  expect(await predict([...lines, filler])).toEqual(short);
});
