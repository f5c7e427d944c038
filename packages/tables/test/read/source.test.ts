import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { readSource } from '../../src/files/index.ts';
import { maxBytes } from '../../src/text/source.ts';

test('refuses a file that is missing, or above the limit', async () => {
  const path = join(temporaryFolder(), 'big.csv');
  await expect(readSource(path)).rejects.toThrow('big.csv: no such file');
  writeFileSync(path, '');
  truncateSync(path, maxBytes + 1);
  await expect(readSource(path)).rejects.toThrow('big.csv: larger than the limit of 256 MB');
});
