import { expect, test } from 'vitest';
import { Type } from '../../src/index.ts';
import { checkPorts } from '../../src/schema/validate.ts';

const point = (x = Type.Number() as object, more = {}) => ({
  title: 'Point',
  type: 'object',
  properties: { x },
  ...more,
});

test('a named type is checked at each port, keeps its default, and is not taken for its namesake', () => {
  const ports = Type.Unsafe({
    type: 'object',
    properties: {
      one: point(undefined, { default: { x: 1 } }),
      many: { type: 'array', items: point() },
      namesake: point(Type.String()),
    },
  });
  const value = { many: [{ x: 1 }, { x: 'a' }], namesake: { x: 2 } };
  expect(checkPorts(ports, value)).toEqual(['many.1.x: must be number, got "a"', 'namesake.x: must be string, got 2']);
  expect(value).toMatchObject({ one: { x: 1 } });
});

test("a schema's own references still lead into a named type", () => {
  const ports = Type.Unsafe({ type: 'object', properties: { a: point(), b: { $ref: '#/properties/a/properties/x' } } });
  expect(checkPorts(ports, { b: 'a' })).toEqual(['b: must be number, got "a"']);
});
