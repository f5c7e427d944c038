import type { TSchema } from '@sinclair/typebox';
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { withSharedTypes } from './shared-types.ts';
import { schemasWith, type Schema } from './types.ts';

export interface Problem {
  path: string[];
  message: string;
}

let ajv: Ajv | undefined;
const validators = new WeakMap<TSchema, ValidateFunction>();

/** How `value` breaks `schema`. Defaults are filled in place. A schema's `expected` words its own message. */
export function findProblems(schema: TSchema, value: unknown): Problem[] {
  ajv ??= new Ajv({
    allErrors: true,
    verbose: true,
    useDefaults: true,
    strict: false,
    strictNumbers: true,
    validateSchema: false,
    validateFormats: false,
    inlineRefs: false,
    // This pass only shortens the generated code, and every start would pay for it.
    code: { optimize: false },
  });
  if (!validators.has(schema)) validators.set(schema, ajv.compile(withSharedTypes(schema, ajv)));
  const validate = validators.get(schema)!;
  return validate(value) ? [] : (validate.errors ?? []).map(describe);
}

/** The same, as one line for each problem. */
export function checkPorts(schema: TSchema, value: unknown): string[] {
  return findProblems(schema, value).map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
}

function describe({ instancePath, keyword, params, message, parentSchema, data }: ErrorObject): Problem {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~'));
  const keys = Object.keys(parentSchema?.properties ?? {}).join(', ');
  if (keyword === 'additionalProperties') {
    return { path: [...path, params.additionalProperty], message: `unknown key; expected one of ${keys}` };
  }
  if (keyword === 'required') return { path: [...path, params.missingProperty], message: 'missing' };
  let expected = parentSchema?.expected;
  if (keyword === 'enum') expected ??= `one of ${params.allowedValues.join(', ')}`;
  if (keyword === 'type' && keys) expected ??= `a map with keys among ${keys}`;
  const got = (typeof data === 'number' ? String(data) : (JSON.stringify(data) ?? 'nothing')).slice(0, 80);
  return { path, message: `${expected ? `expected ${expected}` : message}, got ${got}` };
}

const mostFaults = 5;
const hasDefaults = schemasWith('"default":');

/** The first few ways in which `value` breaks `schema`. The value, which others may share, is left as it is. */
export function findFaults(schema: Schema, value: unknown): string[] {
  return checkPorts(schema as TSchema, hasDefaults(schema) ? structuredClone(value) : value).slice(0, mostFaults);
}
