import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { Spool } from '../../src/prediction/spool.ts';

afterEach(() => vi.unstubAllEnvs());

/** The 1,500th is larger than all that a spool holds in memory. */
const valueOf = (number: number) => [number, 'Å²\n\ud800'.repeat(number === 1500 ? 500_000 : number % 700)];

test('values that come in any order are read back in any order, from a file that has no name', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ccsflow-spool-'));
  vi.stubEnv('TMPDIR', folder);
  const spool = new Spool();
  const numbers = Array.from({ length: 3001 }, (_, at) => (at * 1009) % 3001).filter((number) => number !== 7);
  for (const number of numbers) spool.set(number, valueOf(number));
  expect(readdirSync(folder)).toEqual([]);
  rmSync(folder, { recursive: true });

  for (const order of [numbers, numbers.toSorted((a, b) => b - a)])
    expect(order.filter((number) => String(spool.get(number)) !== String(valueOf(number)))).toEqual([]);
  expect([spool.has(7), spool.get(7), spool.get(3001), spool.has(0)]).toEqual([false, undefined, undefined, true]);
});

test('only a long table needs the temporary folder, and is told which it is', () => {
  vi.stubEnv('TMPDIR', '/no/such/folder');
  const spool = new Spool();
  spool.set(0, 'short');
  expect(spool.get(0)).toBe('short');
  expect(() => spool.set(1, valueOf(1500))).toThrow(/Cannot write to \/no\/such\/folder.*TMPDIR/);
});
