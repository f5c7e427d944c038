import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { vi } from 'vitest';
import { processStart } from '../../src/processes/liveness.ts';

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 60_000, interval: 50 });
}

/** A zombie has ended, though a container may never reap it. */
export function isRunning(pid: number) {
  if (process.platform === 'linux') return processStart(pid) !== undefined;
  return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);
}

/** Waits until a child has written a whole line to the file, and returns its words. */
export function wordsWritten(file: string) {
  return eventually(() => /^(.+)\n/.exec(readFileSync(file, 'utf8'))![1]!.split(' '));
}

/** Builds a script that a test can run as a process of its own. Its imports are relative to core's source. */
export function buildScript(folder: string, contents: string) {
  const outfile = join(folder, 'script.cjs');
  const resolveDir = join(import.meta.dirname, '../../src');
  buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: 'node', outfile });
  return outfile;
}
