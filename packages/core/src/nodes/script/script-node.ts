import { existsSync, readFileSync, unlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { TObject } from '@sinclair/typebox';
import { InputError } from '@ccsflow/base';
import { lastWords } from '../../attempt/accidents.ts';
import { failureAt } from '../../errors/place.ts';
import { digestText } from '../../files/digest.ts';
import { copyTree } from '../../files/tree.ts';
import type { Context, ExecResult } from '../../plugin/context.ts';
import type { NodeDefinition, ResolvedNode } from '../../plugin/plugin.ts';
import type { Program } from '../../plugin/program.ts';
import { mostOutputBytes } from '../../processes/child.ts';
import { hasFiles, mapFiles, outputFilesFolder } from '../../schema/file-ports.ts';
import { basicTypes, type Schema } from '../../schema/types.ts';
import type { PluginSet } from '../plugin-set.ts';
import { adviceOn } from './advice.ts';
import { languages } from './languages.ts';
import { outputError, readOutputs } from './outputs.ts';
import { condaEnvironment } from './programs.ts';
import { placeOfFault, type Script } from './script.ts';

type Ports = Record<string, unknown>;

/** Made once for each script, because programs and compiled schemas are remembered by their identity. */
const made = new Map<string, ResolvedNode>();

export function scriptNode(script: Script, plugins: PluginSet): ResolvedNode {
  const json = JSON.stringify(script);
  if (!made.has(json)) {
    const source = { file: script.place.source.file, digest: digestOf(script), script };
    made.set(json, { uses: `core/${script.language}`, definition: define(script, plugins), source });
  }
  return made.get(json)!;
}

/** Without its place, so that moving a script or renaming its node runs nothing again. */
function digestOf({ text, modules = {}, outputs }: Script): string {
  const declared = Object.entries(outputs).map(([name, { type, required, path, schema }]) => [
    name,
    type,
    required,
    path,
    ...(type === 'table' ? [schema] : []),
  ]);
  return digestText(JSON.stringify([text, declared.sort(), ...Object.entries(modules)]));
}

function define(script: Script, plugins: PluginSet): NodeDefinition {
  const { language, conda } = script;
  const program = conda.length > 0 ? condaEnvironment(conda, language === 'python') : languages[language].interpreter;
  return {
    description: `A ${language} script.`,
    version: 1,
    inputs: script.inputs as TObject,
    outputs: outputSchema(script) as TObject,
    programs: [program],
    run: (inputs, context) => run(script, program, plugins, inputs, context),
  };
}

function outputSchema({ language, outputs }: Script): Schema {
  const declared = Object.entries(outputs);
  const properties = Object.fromEntries(declared.map(([name, { schema }]) => [name, schema]));
  return {
    type: 'object',
    properties: language === 'shell' ? { stdout: basicTypes.string!, ...properties } : properties,
    required: declared.filter(([, { required }]) => required).map(([name]) => name),
  };
}

async function run(
  script: Script,
  program: Program,
  plugins: PluginSet,
  inputs: Ports,
  { scratch, exec, log }: Context,
): Promise<Ports> {
  const { interpreter, prepare } = languages[script.language];
  const given = withCopiesOfResults(script, inputs, scratch);
  const { args, env } = prepare(script, given, scratch);
  // An environment is known by its Bash, which finds the Python beside it.
  const launcher =
    program.executable === interpreter.executable ? [] : ['-c', 'exec "$0" "$@"', interpreter.executable];
  const end = await exec(program, [...launcher, ...args], { env, allowFailure: true });
  if (end.exitCode !== 0) throw explainFailure(script, given, end, scratch);
  const outputs = await readOutputs(script, { folder: scratch, plugins, log });
  if (!Object.values(script.outputs).some(({ schema }) => hasFiles(schema))) removeOwnFiles(script, scratch);
  if (script.language === 'python') return outputs;
  if (end.truncated && Buffer.byteLength(end.stdout) >= mostOutputBytes) {
    throw new InputError(
      failureAt(script.place, 'The script printed more than the limit of 32 MB. Have it write a file.'),
    );
  }
  return { stdout: end.stdout.replace(/\n$/, ''), ...outputs };
}

/** Programs change their input files in place, and that must not reach another task's result in the cache. */
function withCopiesOfResults({ inputs: ports }: Script, inputs: Ports, folder: string): Ports {
  let count = 0;
  return mapFiles(ports, inputs, (path) => {
    if (basename(dirname(dirname(path))) !== outputFilesFolder) return path;
    const copy = join(folder, '.inputs', String(count++), basename(path));
    copyTree(path, copy);
    return copy;
  });
}

/** A folder that is left empty is used again, which costs far less than removing it. */
function removeOwnFiles({ language }: Script, folder: string): void {
  for (const file of languages[language].files.map((name) => join(folder, name)))
    if (existsSync(file)) unlinkSync(file);
}

function explainFailure(script: Script, inputs: Ports, end: ExecResult, folder: string): InputError {
  const noteFile = join(folder, '.failure');
  const note = existsSync(noteFile) ? readFileSync(noteFile, 'utf8') : undefined;
  const failure = languages[script.language].explain(note, end) ?? {
    line: Infinity,
    message: `The script exited with status ${end.exitCode}${lastWords(end) || '.'}`,
  };
  if ('output' in failure)
    return outputError(script, failure.output, `Output "${failure.output}": ${failure.message}.`);
  return new InputError(
    failureAt(placeOfFault(script, failure), failure.message + adviceOn(failure.message, script, inputs)),
  );
}
