import { expect, test } from 'vitest';
import { command } from '../../src/commands/cache.ts';

const readAge = (text: string) => command.options.find(({ long }) => long === '--older-than')!.parseArg!(text, 0);

test('an age that could be minutes or months is refused', () => {
  for (const text of ['6m', '6M', '6 m']) expect(() => readAge(text)).toThrow('could be minutes or months');
});

test('an age needs a unit', () => {
  expect(() => readAge('30')).toThrow('expected an age with a unit');
  expect(['30min', '12h', '180d'].map(readAge)).toEqual([1800, 43_200, 15_552_000]);
});
