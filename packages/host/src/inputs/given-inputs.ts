// The inputs of a workflow, as `--input` and `--inputs` give them.
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeUnicode, findProblems, InputError, readYaml, type FileReading, type TSchema } from '@ccsflow/core';
import {
  fileNamedBy,
  inputCalled,
  readInputValue,
  splitAssignment,
  valueOfText,
  type Workflow,
} from '@ccsflow/core/engine';
import { readSource } from '@ccsflow/tables/files';
import { readFileValue } from './file-value.ts';

export interface GivenInputs {
  inputs: Record<string, unknown>;
  /** The files that may have been read, which no output may replace. */
  files: string[];
}

interface Reading extends FileReading {
  workflow: Workflow;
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
    const path = fileNamedBy(input, text);
    noteIfFile(text, '.', reading);
    const value =
      path === undefined ? valueOfText(name, input, text) : await readFileValue(path, { ...input, name }, reading);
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
  const file = fileNamedBy(input, written);
  if (file !== undefined) return readFileValue(resolve(folder, file), { ...input, name }, reading);
  for (const text of [written].flat()) noteIfFile(text, folder, reading);
  return readInputValue(input, written, { ...reading, folder });
}

/** A script may take plain text for a path. */
function noteIfFile(text: unknown, folder: string, { files }: Reading): void {
  if (typeof text !== 'string') return;
  const path = resolve(folder, text);
  if (existsSync(path) && statSync(path).isFile()) files.push(path);
}
