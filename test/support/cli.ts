import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa, type Options } from 'execa';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the built command line. It never throws for an exit status. */
export function ccsflow(args: string[], options: Options & { cwd: string }) {
  const child = execa(process.execPath, [join(root, 'dist/cli.js'), ...args], { reject: false, ...options });
  return child as typeof child & Promise<{ stdout: string; stderr: string }>;
}

/** An empty folder that lasts as long as the current test. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ccsflow-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
