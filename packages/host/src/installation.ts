import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout, or the installed package, which has the same layout. It may be read-only. */
export const installFolder = fileURLToPath(new URL('../../..', import.meta.url));

export const workflowsFolder = join(installFolder, 'workflows');

export function ccsflowVersion(): string {
  return (JSON.parse(readFileSync(join(installFolder, 'package.json'), 'utf8')) as { version: string }).version;
}
