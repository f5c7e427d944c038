import { expect, test } from 'vitest';
import { defineNode, NodeFailure, runNode, Type, withDefault } from '../../src/index.ts';

const divide = defineNode({
  description: 'Divides',
  version: 1,
  inputs: Type.Object({ a: Type.Number(), b: withDefault(Type.Number(), 2) }),
  outputs: Type.Object({ ratio: Type.Number() }),
  run({ a, b }) {
    if (b < 0) throw new NodeFailure('b is negative');
    return { ratio: a / b };
  },
});

test("defaults are filled in, and the caller's object is left alone", async () => {
  expect(await runNode(divide, Object.freeze({ a: 6 }))).toEqual({ ratio: 3 });
});

test('both schemas are checked', async () => {
  await expect(runNode(divide, { a: '6' } as never)).rejects.toThrow('a: must be number, got "6"');
  await expect(runNode(divide, { a: 6, c: 1 } as never)).rejects.toThrow('c: unknown input');
  await expect(runNode(divide, { a: 0, b: 0 })).rejects.toThrow(/outputs break.*ratio: must be number, got NaN/);
});

test('a diagnosed failure stays one', async () => {
  await expect(runNode(divide, { a: 1, b: -1 })).rejects.toBeInstanceOf(NodeFailure);
});
