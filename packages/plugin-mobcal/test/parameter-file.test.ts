import { InputError } from '@ccsflow/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseParameters } from '../src/parameter-file.ts';

const yaml = 'version: 1\nname: mine\ngas: He\nelements:\n  C: { epsilon: 1.3, sigma: 3 }\n';
const table = { version: 1, name: 'mine', gas: 'He', elements: { C: { epsilon: 1.3, sigma: 3 } } };

test.each([yaml, yaml.replaceAll('\n', '\r\n'), JSON.stringify(table), JSON.stringify({ potential: table })])(
  'a table is read from YAML, JSON or a calibration (%#)',
  async (text) => expect(await parseParameters(text, 'mine')).toEqual(table),
);

test.each([
  ['sigma: 3', 'sigma: 30', 'mine:5:22  elements.C.sigma: must be <= 10, got 30'],
  ['C:', 'CL:', 'mine:5:3  elements.CL: expected a symbol such as C or Cl'],
  ['name: mine', 'name: mine\nbase: Classic', 'mine:3:1  base: expected one of classic, campuzano, got "Classic"'],
  ['version: 1', 'version: 2', 'mine:1:1  version:'],
  ['gas: He\n', '', 'gas: missing'],
])('%s changed to %s is refused with its line', async (from, to, message) => {
  await expect(parseParameters(yaml.replace(from, to), 'mine')).rejects.toThrow(message);
});

test('a damaged file is read or refused, and never crashes the reader', async () => {
  const damage = fc.tuple(fc.nat(yaml.length), fc.nat(8), fc.string({ maxLength: 4 }));
  await fc.assert(
    fc.asyncProperty(damage, async ([at, length, junk]) => {
      const outcome = await parseParameters(yaml.slice(0, at) + junk + yaml.slice(at + length), 'mine').catch(
        (error: unknown) => error,
      );
      expect(outcome instanceof InputError || !(outcome instanceof Error)).toBe(true);
    }),
    { numRuns: 300 },
  );
});
