import { readFileSync } from 'node:fs';
import { InputError } from '../errors/errors.ts';
import { suggest } from '../errors/suggest.ts';
import { alternatives, own } from '../schema/types.ts';
import type { Workflow } from './plan.ts';

const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads `NAME=VALUE` by the type of the workflow's input. A list or an object is JSON, or `@FILE` for a JSON file. */
export function readInputText(workflow: Workflow, assignment: string): [string, unknown] {
  const equals = assignment.indexOf('=');
  if (equals < 1) throw new InputError(`--input: expected NAME=VALUE, got "${assignment}"`);
  const [name, text] = [assignment.slice(0, equals), assignment.slice(equals + 1)];
  const input = own(workflow.inputs, name);
  if (!input)
    throw new InputError(
      `--input: the workflow "${workflow.name}" has no input "${name}". ${suggest(name, Object.keys(workflow.inputs))}`,
    );
  function refuse(wanted: string): never {
    throw new InputError(
      `--input ${name}: expected ${wanted}, got "${text.length > 80 ? `${text.slice(0, 77)}...` : text}"`,
    );
  }
  switch (input.schema.type) {
    case 'string':
      return [name, text];
    case 'boolean':
      return [name, /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : refuse('true or false')];
    case 'number':
      return [name, decimal.test(text.trim()) ? Number(text) : refuse('a number')];
    case 'integer':
      return [
        name,
        decimal.test(text.trim()) && Number.isSafeInteger(Number(text)) ? Number(text) : refuse('an integer'),
      ];
  }
  const mayBeText = alternatives(input.schema).some(({ type }) => type === undefined || type === 'string');
  const json = text.startsWith('@') && !mayBeText ? readJsonFile(name, text.slice(1)) : text;
  try {
    return [name, JSON.parse(json)];
  } catch (error) {
    const example = input.schema.type === 'array' ? `, such as [1, 2] or ["a", "b"]` : '';
    return [name, mayBeText ? text : refuse(`${input.type} as JSON${example} (${(error as Error).message})`)];
  }
}

function readJsonFile(name: string, file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    throw new InputError(`--input ${name}: cannot read ${file} (${(error as NodeJS.ErrnoException).code})`);
  }
}
