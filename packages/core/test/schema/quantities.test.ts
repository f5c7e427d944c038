import { expect, test } from 'vitest';
import { parseMegabytes, parseSeconds } from '../../src/index.ts';

test('sizes', () => {
  expect([512, '512', '512MB', '1.5 GiB', '4g', '1024kB'].map(parseMegabytes)).toEqual([512, 512, 512, 1536, 4096, 1]);
  for (const text of ['', '-1', '4 cores', '1e3x', 'GB', null]) expect(parseMegabytes(text)).toBeUndefined();
});

test('durations', () => {
  expect([0.5, '90s', '30m', '2h', '7d', '01:30:00'].map(parseSeconds)).toEqual([0.5, 90, 1800, 7200, 604_800, 5400]);
  for (const text of ['', '-1', '1:30', '2 constructor', true]) expect(parseSeconds(text)).toBeUndefined();
});
