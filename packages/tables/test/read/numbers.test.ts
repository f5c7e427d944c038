import { expect, test } from 'vitest';
import { parseNumbers } from '../../src/read/numbers.ts';

test.each([
  [
    ['195.0877', '1,234.5', '1.5e2', '１２', '−3', '150.2 Å²'],
    [195.0877, 1234.5, 150, 12, -3, 150.2],
  ],
  [
    ['195,0877', '1.234,5', '1\u00a0234,5', '195,088'],
    [195.0877, 1234.5, 1234.5, 195.088],
  ],
  [
    ['195.088', '200'],
    [195.088, 200],
  ],
])('reads %j', (texts, numbers) => {
  expect(parseNumbers(texts, 'mz')).toEqual(numbers);
});

test('semicolons between cells imply a decimal comma', () => {
  expect(parseNumbers(['195,088'], 'mz', ';')).toEqual([195.088]);
});

test.each([
  [['1,234'], 'could be 1234 or 1.234'],
  [['1.234', '2,5'], 'could be 1.234 or 1234'],
  [['195,088', '2.5'], 'could be 195088 or 195.088'],
  [['about 5'], '"about 5" in column "mz" is not a number'],
  [['1e999'], 'not a number'],
  [['12 34'], 'not a number'],
  [[''], 'empty'],
])('does not guess at %j', (texts, problem) => {
  expect(parseNumbers(texts, 'mz')[0]).toEqual({ problem: expect.stringContaining(problem) });
});
