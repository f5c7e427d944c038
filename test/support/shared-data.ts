import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { root } from './cli.ts';

/** A path in the reference data. Most of it is other people's, so it lies beside the checkout and may be absent. */
export function sharedData(...parts: string[]) {
  return join(root, '../shared/data', ...parts);
}

const hasSharedData = existsSync(sharedData());

/** A test that is reported as skipped without the reference data. */
export const testWithSharedData = test.skipIf(!hasSharedData);
