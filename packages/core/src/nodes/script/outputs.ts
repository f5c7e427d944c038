import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { firstFew, InputError, suggest } from '@ccsflow/base';
import { failureAt } from '../../errors/place.ts';
import { isGlob, matchGlob } from '../../files/glob.ts';
import { mostOutputBytes } from '../../processes/child.ts';
import { faultsInPaths } from '../../schema/file-ports.ts';
import { describeValue, own, takesText } from '../../schema/types.ts';
import { findFaults } from '../../schema/validate.ts';
import type { PluginSet } from '../plugin-set.ts';
import { placeOfFault, takesPath, type Script, type ScriptOutput } from './script.ts';

const mostNamesShown = 8;

interface Workplace {
  folder: string;
  plugins: PluginSet;
  log(message: string): void;
}

/** The declared outputs of a script that has ended well. Throws an InputError that points at the one at fault. */
export async function readOutputs(script: Script, workplace: Workplace): Promise<Record<string, unknown>> {
  const { folder } = workplace;
  const given = readJson(script, join(folder, 'outputs.json'));
  const declared = Object.keys(script.outputs);
  // A shell script's file may be another program's, which holds more than is wanted.
  const stray = script.language === 'python' ? Object.keys(given).find((name) => !declared.includes(name)) : undefined;
  if (stray !== undefined) throw outputError(script, stray, undeclaredOutput(stray, declared));

  const entries: [string, unknown][] = [];
  for (const [name, output] of Object.entries(script.outputs)) {
    try {
      const value = output.path === undefined ? own(given, name) : await valueAt(output.path, name, output, workplace);
      if ((value ?? undefined) === undefined && !output.required) continue;
      const fault = value === undefined ? describeMissing(script, name, output) : faultIn(value, output, folder);
      if (fault) throw new InputError(fault);
      entries.push([name, value]);
    } catch (error) {
      throw error instanceof InputError ? outputError(script, name, `Output "${name}": ${error.message}`) : error;
    }
  }
  return Object.fromEntries(entries);
}

/** What the script left at an output's path. An optional list that nothing matches is empty. */
async function valueAt(
  path: string,
  name: string,
  output: ScriptOutput,
  { folder, plugins, log }: Workplace,
): Promise<unknown> {
  const { type, schema, required } = output;
  const kind = type.startsWith('folder') ? 'folder' : 'file';
  const found = isGlob(path, folder) ? await matchGlob(path, folder, kind) : [resolve(folder, path)].filter(existsSync);
  const paths = found.map((each) => relative(folder, each)).filter((each) => path === each || each !== 'outputs.json');
  if (paths.length === 0 && required) throw new InputError(`the script left no ${kind} ${path}.${whatWasLeft(folder)}`);
  if (type.endsWith('[]')) return paths;
  if (paths.length > 1) throw new InputError(`${paths.length} ${kind}s match ${path}, where one is expected.`);
  if (type !== 'table' || paths[0] === undefined) return paths[0];
  const wanted = { name, type, schema, readText: plugins.readText };
  return (await plugins.facilities())?.readValue(join(folder, paths[0]), wanted, {
    files: [],
    onNote: log,
    mayBeEmpty: true,
  });
}

function whatWasLeft(folder: string): string {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.') && name !== 'outputs.json');
  return names.length > 0 ? ` It left: ${firstFew(names, mostNamesShown)}` : '';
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

function describeMissing({ language }: Script, name: string, { type }: ScriptOutput): string {
  if (language === 'shell' && takesPath(type))
    return `say where the script leaves it, as in { type: ${type}, path: NAME }.`;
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
  const [absent] = faultsInPaths(schema, value, folder);
  return absent && `${absent}.`;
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
