import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError, suggest } from '@ccsflow/base';
import { failureAt } from '../../errors/place.ts';
import { mostOutputBytes } from '../../processes/child.ts';
import { mapFiles } from '../../schema/file-ports.ts';
import { describeValue, own, takesText } from '../../schema/types.ts';
import { findFaults } from '../../schema/validate.ts';
import { placeOfFault, type Script, type ScriptOutput } from './script.ts';

/** The declared outputs of a script that has ended well. Throws an InputError that points at the one at fault. */
export function readOutputs(script: Script, folder: string): Record<string, unknown> {
  const given = readJson(script, join(folder, 'outputs.json'));
  const declared = Object.keys(script.outputs);
  // A shell script's file may be another program's, which holds more than is wanted.
  const stray = script.language === 'python' ? Object.keys(given).find((name) => !declared.includes(name)) : undefined;
  if (stray !== undefined) throw outputError(script, stray, undeclaredOutput(stray, declared));

  const entries = Object.entries(script.outputs).map(([name, output]): [string, unknown] => {
    const value = output.path ?? own(given, name);
    const isLeftOut = output.path === undefined ? value === undefined || value === null : !isFile(folder, output.path);
    if (isLeftOut && !output.required) return [name, undefined];
    const fault = value === undefined ? describeMissing(script, name) : faultIn(value, output, folder);
    if (fault) throw outputError(script, name, `Output "${name}": ${fault}`);
    return [name, value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function undeclaredOutput(name: string, declared: string[]): string {
  const advice = declared.length > 0 ? suggest(name, declared) : `Add it, with its type: outputs: { ${name}: any }`;
  return `"${name}" is not among the node's "outputs". ${advice}`;
}

/** Points at where the script sets the output, if that is plain to see, or else at its declaration. */
export function outputError(script: Script, name: string, message: string): InputError {
  const lines = script.text.split('\n');
  const spellings = [`outputs["${name}"]`, `outputs['${name}']`];
  const setters = lines.flatMap((text, at) =>
    spellings.filter((near) => text.includes(near)).map((near) => ({ line: at + 1, near, message })),
  );
  const declaration = own(script.outputs, name)?.place ?? script.place;
  return new InputError(failureAt(setters.length === 1 ? placeOfFault(script, setters[0]!) : declaration, message));
}

function describeMissing({ language }: Script, name: string): string {
  return language === 'python'
    ? `the script did not set outputs["${name}"].`
    : `the script did not write it to outputs.json, as in {"${name}": ...}.`;
}

function faultIn(value: unknown, { schema, type }: ScriptOutput, folder: string): string | undefined {
  const [fault] = findFaults(schema, value);
  if (fault && typeof value === 'string' && takesText(schema)) {
    return `expected ${type}, got text. Declare it as a string or a file: a node that takes a ${type} reads either.`;
  }
  if (fault)
    return `expected ${type}, got ${describeValue(value)}${typeof value === 'object' && value ? ` (${fault})` : ''}.`;
  const absent: string[] = [];
  mapFiles(schema, value, (path) => isFile(folder, path) || absent.push(path));
  return absent.length > 0 ? `the script left no file ${absent[0]}.` : undefined;
}

function isFile(folder: string, path: string): boolean {
  return statSync(resolve(folder, path), { throwIfNoEntry: false })?.isFile() ?? false;
}

function readJson(script: Script, file: string): Record<string, unknown> {
  const first = Object.values(script.outputs).find(({ path }) => path === undefined);
  const size = statSync(file, { throwIfNoEntry: false })?.size;
  if (size === undefined || (!first && script.language === 'shell')) return {};
  const refuse = (message: string): InputError => new InputError(failureAt((first ?? script).place, message));
  if (size > mostOutputBytes) throw refuse('The outputs are beyond the limit of 32 MB. Give them as a file.');
  let value: unknown;
  try {
    value = JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw refuse(`outputs.json is not valid JSON: ${(error as Error).message}`);
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw refuse(`outputs.json must hold a map of the outputs, but holds ${describeValue(value)}.`);
}
