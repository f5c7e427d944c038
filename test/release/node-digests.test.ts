import { expect, test } from 'vitest';
import { currentDigests, recordedDigests } from '../../scripts/digests/record.ts';

test("no node's code has changed without a higher version, or a statement that its results are the same", async () => {
  expect(await currentDigests(), 'Run "npm run digests", which says what to do').toEqual(recordedDigests());
});
