import type { TSchema } from '@sinclair/typebox';
import { checkPorts } from '../execute/ports.ts';
import type { Schema } from '../workflow/types.ts';

const mostFaults = 5;
const hasDefaults = new WeakMap<Schema, boolean>();

/** The first few ways in which `value` breaks `schema`. The value, which others may share, is left as it is. */
export function findFaults(schema: Schema, value: unknown): string[] {
  if (!hasDefaults.has(schema)) hasDefaults.set(schema, JSON.stringify(schema).includes('"default":'));
  return checkPorts(schema as TSchema, hasDefaults.get(schema) ? structuredClone(value) : value).slice(0, mostFaults);
}
