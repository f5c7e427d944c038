// The inputs of a workflow, as `--input` and `--inputs` give them.
import { stat } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { decodeUnicode, findProblems, InputError, readYaml, type TSchema } from '@ccsflow/core';
import {
  inputCalled,
  readInputText,
  readInputValue,
  splitAssignment,
  type Workflow,
  type WorkflowInput,
} from '@ccsflow/core/engine';
import { readSource } from '@ccsflow/tables/files';

export interface GivenInputs {
  inputs: Record<string, unknown>;
  /** The files that may have been read, which no output may replace. */
  files: string[];
}

interface Reading {
  workflow: Workflow;
  files: string[];
  onNote(note: string): void;
}

/** Of two values for one name the later holds, and one in `assignments` overrides that in `file`. */
export async function readGivenInputs(
  workflow: Workflow,
  { assignments = [], file }: { assignments?: string[]; file?: string },
  onNote: Reading['onNote'],
): Promise<GivenInputs> {
  const reading: Reading = { workflow, onNote, files: file === undefined ? [] : [file] };
  const assigned = new Map<string, unknown>();
  for (const assignment of assignments) {
    const { name, input, text } = splitAssignment(workflow, assignment);
    reading.files.push(text);
    const value = namesFile(input, text)
      ? await readFileInput(name, text.replace(/^@/, ''), reading)
      : readInputText(workflow, assignment)[1];
    assigned.set(name, value);
  }
  const written = file === undefined ? [] : await readInputsFile(file, [...assigned.keys()], reading);
  return { inputs: Object.fromEntries([...written, ...assigned]), files: reading.files };
}

async function readInputsFile(file: string, overridden: string[], reading: Reading): Promise<[string, unknown][]> {
  const { name: shown, bytes } = await readSource(file);
  const yaml = await readYaml(decodeUnicode(bytes), shown);
  const content = yaml.value ?? {};
  if (typeof content !== 'object' || Array.isArray(content)) {
    throw new InputError(`${shown}: expected a map of the workflow's inputs, with lines such as "gas: He"`);
  }
  const values: [string, unknown][] = [];
  const mistakes: { path: string[]; message: string }[] = [];
  for (const [name, written] of Object.entries(content).filter(([name]) => !overridden.includes(name))) {
    try {
      const input = inputCalled(reading.workflow, name);
      const value = await readWritten(name, written, dirname(file), reading);
      for (const { path, message } of findProblems(input.schema as TSchema, structuredClone(value)).slice(0, 5)) {
        mistakes.push({ path: [name, ...path], message: `${[name, ...path].join('.')}: ${message}` });
      }
      values.push([name, value]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes.push({ path: [name], message: error.message });
    }
  }
  yaml.refuse(mistakes);
  return values;
}

function readWritten(name: string, written: unknown, folder: string, reading: Reading): Promise<unknown> {
  const input = inputCalled(reading.workflow, name);
  const isFile = typeof written === 'string' && namesFile(input, written);
  if (isFile) return readFileInput(name, resolve(folder, written.replace(/^@/, '')), reading);
  for (const text of [written].flat()) if (typeof text === 'string') reading.files.push(resolve(folder, text));
  return readInputValue(input, written, { folder, onNote: reading.onNote });
}

/** The `@` may be left out where a path could mean nothing else. */
function namesFile({ type, schema }: WorkflowInput, text: string): boolean {
  if (text.startsWith('@')) return schema.type === 'array' || schema.type === 'object';
  return (type === 'table' || type === 'Ion[]') && /\.\w+$/.test(text);
}

async function readFileInput(name: string, path: string, { workflow, files, onNote }: Reading): Promise<unknown> {
  const input = inputCalled(workflow, name);
  const folder = dirname(path);
  files.push(path);
  if ((input.schema.type !== 'array' && !input.schema.acceptsText) || (await holdsJson(path))) {
    return readInputValue(input, readInputText(workflow, `${name}=@${path}`)[1], {
      // A `file` in JSON has always started from the working folder.
      folder: process.cwd(),
      onNote,
      placeOf: (at) => `${path}, item ${at.join('.')}`,
    });
  }
  if (input.type === 'Molecule' || input.type === 'Molecule[]') {
    return readInputValue(input, resolve(path), { folder, onNote, placeOf: () => `Input "${name}"` });
  }
  if (input.type === 'Ion[]') return (await import('./given-compounds.ts')).readIonFile(path, onNote);
  const { items, rows } = await (await import('./sample-sheet.ts')).readSampleSheet(path, name, input, onNote);
  return readInputValue(input, items, { folder, onNote, placeOf: ([at]) => `${path}, row ${rows[Number(at)]}` });
}

/** JSON is the value itself, whatever its file is called. A pipe can be read only once, and so is taken for JSON. */
async function holdsJson(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => undefined);
  if (found?.isDirectory()) return false;
  if (!found?.isFile() || extname(path).toLowerCase() === '.json') return true;
  try {
    return typeof JSON.parse(decodeUnicode((await readSource(path)).bytes)) === 'object';
  } catch {
    return false;
  }
}
