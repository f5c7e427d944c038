import { readFileSync } from 'node:fs';
import { InputError, suggest } from '@ccsflow/base';
import { decodeUnicode } from '../files/text.ts';
import { alternatives, itemOf, own, takesText } from '../schema/types.ts';
import type { Workflow, WorkflowInput } from './plan.ts';

const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Throws if the workflow has no such input. */
export function inputCalled({ name: workflow, inputs }: Workflow, name: string, place = ''): WorkflowInput {
  const input = own(inputs, name);
  if (input) return input;
  throw new InputError(
    `${place}the workflow "${workflow}" has no input "${name}". ${suggest(name, Object.keys(inputs))}`,
  );
}

export function splitAssignment(
  workflow: Workflow,
  assignment: string,
): { name: string; input: WorkflowInput; text: string } {
  const equals = assignment.indexOf('=');
  if (equals < 1) throw new InputError(`--input: expected NAME=VALUE, got "${assignment}"`);
  const name = assignment.slice(0, equals);
  return { name, input: inputCalled(workflow, name, '--input: '), text: assignment.slice(equals + 1) };
}

/** Reads each `NAME=VALUE` by the type of the workflow's input. Of two for one name, the later holds. */
export function readAssignments(workflow: Workflow, assignments: string[]): Record<string, unknown> {
  const parts = assignments.map((assignment) => splitAssignment(workflow, assignment));
  return Object.fromEntries(parts.map(({ name, input, text }) => [name, valueOfText(name, input, text)]));
}

/** A list or an object is JSON, or `@FILE` for a JSON file. */
export function valueOfText(name: string, input: Pick<WorkflowInput, 'type' | 'schema'>, text: string): unknown {
  function refuse(wanted: string): never {
    throw new InputError(
      `--input ${name}: expected ${wanted}, got "${text.length > 80 ? `${text.slice(0, 77)}...` : text}"`,
    );
  }
  switch (input.schema.type) {
    case 'string':
      return text;
    case 'boolean':
      return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : refuse('true or false');
    case 'number':
      return decimal.test(text.trim()) ? Number(text) : refuse('a number');
    case 'integer':
      return decimal.test(text.trim()) && Number.isSafeInteger(Number(text)) ? Number(text) : refuse('an integer');
  }
  // A path or a pattern may start with a bracket, but has no quotation mark.
  if (itemOf(input.schema).format === 'file' && !/^@|^\s*\[\s*[\]"']/.test(text)) return text;
  const mayBeText = alternatives(input.schema).some(({ type }) => type === undefined || type === 'string');
  const json = text.startsWith('@') && !mayBeText ? readJsonFile(name, text.slice(1)) : text;
  try {
    return JSON.parse(json);
  } catch (error) {
    // A SMILES may start with a bracket, but has no comma or quotation mark.
    if (takesText(input.schema) && json === text && !/^\s*[[{].*[,"']/s.test(text)) return text;
    const example = input.schema.type === 'array' ? `, such as [1, 2] or ["a", "b"]` : '';
    return mayBeText ? text : refuse(`${input.type} as JSON${example} (${(error as Error).message})`);
  }
}

function readJsonFile(name: string, file: string): string {
  try {
    return decodeUnicode(readFileSync(file));
  } catch (error) {
    throw new InputError(`--input ${name}: cannot read ${file} (${(error as NodeJS.ErrnoException).code})`);
  }
}
