import type { WriteStream } from 'node:tty';
import { stripVTControlCharacters } from 'node:util';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createProgress } from '../../src/progress/index.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
  vi.stubEnv('NO_COLOR', '');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** A run over 100 ions, each embedded once and then scored for three conformers, one task at a time. */
function startRun(screen = {}, { quiet = false, extraNodes = 0 } = {}) {
  const writes: string[] = [];
  const stream = { write: (text: string) => writes.push(text), hasColors: () => true, ...screen };
  const progress = createProgress({ quiet, stream: stream as unknown as WriteStream });
  const ids = ['embed', 'conformers/score', ...Array.from({ length: extraNodes }, (_, n) => `extra${n}`)];
  progress.onEvent({ type: 'run-started', run: 'r', workflow: 'fast', nodes: ids.map((id) => ({ id, uses: 'a/b' })) });
  progress.onEvent({ type: 'axis-opened', axis: 'ion', index: {}, size: 100 });
  const begin = (node: string, index: Record<string, number>) => {
    progress.onEvent({ type: 'task-queued', node, index });
    progress.onEvent({ type: 'task-started', node, index, attempt: 1 });
  };
  const task = (node: string, index: Record<string, number>, seconds: number, outcome = 'ran') => {
    if (outcome === 'cached') progress.onEvent({ type: 'task-queued', node, index });
    else begin(node, index);
    vi.advanceTimersByTime(seconds * 1000);
    progress.onEvent({ type: 'task-ended', node, index, seconds, outcome: outcome as 'failed', error: 'no' });
  };
  const ion = (ion: number, outcome = 'ran') => {
    const seconds = outcome === 'cached' ? 0 : 1;
    task('embed', { ion }, 3 * seconds, outcome);
    for (const conformer of [0, 1, 2]) task('conformers/score', { ion, conformer }, seconds, outcome);
  };
  const frame = () => {
    vi.advanceTimersByTime(200);
    return stripVTControlCharacters(writes.at(-1) ?? '')
      .replace('\r', '')
      .trimEnd()
      .split('\n');
  };
  return { progress, writes, begin, task, ion, frame };
}

const terminal = { isTTY: true, columns: 80, rows: 24 };

test("a terminal shows each stage's counts", () => {
  const run = startRun(terminal);
  run.ion(0);
  run.ion(1, 'cached');
  run.task('embed', { ion: 2 }, 1, 'failed');
  run.begin('embed', { ion: 3 });
  run.progress.onEvent({ type: 'task-started', node: 'embed', index: { ion: 3 }, attempt: 2 });
  const words = run.frame().map((line) => line.split(/ +/).slice(0, 5).join(' '));
  expect(words.slice(0, 3)).toEqual(['stage done running cached failed', 'embed 1 1 1 1', 'conformers/score 3 0 3 0']);
});

test('the time left counts tasks that are not yet queued, and is not flattered by cache hits', () => {
  const run = startRun(terminal);
  for (let ion = 0; ion < 60; ion++) run.ion(ion, ion < 50 ? 'cached' : 'ran');
  expect(run.frame().at(-1)).toBe('fast: 1 min 0 s, about 4 min left');
});

test('the time left is a lower bound while a stage has never run', () => {
  const run = startRun(terminal);
  run.task('embed', { ion: 0 }, 6);
  expect(run.frame().at(-1)).toBe('fast: 6 s, at least 10 min left');
});

test.each([10, 24, 30, 45, 60, 200])('the table fits %i columns and 8 rows', (columns) => {
  const run = startRun({ isTTY: true, columns, rows: 8 }, { extraNodes: 20 });
  run.ion(0);
  run.begin('extra19', { ion: 0 });
  const lines = run.frame();
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(columns);
  expect(lines.length).toBeLessThan(8);
  if (columns >= 30) expect(lines.join()).toContain('extra19');
});

test.each([
  ['', true],
  ['1', false],
])('NO_COLOR="%s"', (value, coloured) => {
  vi.stubEnv('NO_COLOR', value);
  const run = startRun(terminal);
  run.ion(0);
  expect(run.writes.join('').includes('\x1b[32m')).toBe(coloured);
});

test('a pipe gets a few plain lines, and the totals', () => {
  const run = startRun();
  run.progress.onEvent({ type: 'notice', message: 'Fetching xtb' });
  for (let ion = 0; ion < 100; ion++) run.ion(ion);
  run.progress.close();
  run.progress.close();
  expect(run.writes[0]).toBe('Fetching xtb\n');
  expect(run.writes[2]).toMatch(/^\[10 s, about \d+ min left\] \d done, 1 running \(conformers\/score \d\/\d+\)\n$/);
  expect(run.writes.at(-1)).toBe('[10 min] 400 done\n');
  expect(run.writes.length).toBeLessThan(30);
  expect(run.writes.join('')).toMatch(/^[ -~\n]+$/);
});

test('--quiet prints nothing', () => {
  const run = startRun(terminal, { quiet: true });
  run.ion(0);
  run.progress.close();
  expect(run.writes).toEqual([]);
});
