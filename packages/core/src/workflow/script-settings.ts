import { dirname, isAbsolute, join, normalize, resolve } from 'node:path';
import { excerptOf } from '../errors/place.ts';
import type { PluginSet } from '../nodes/plugin-set.ts';
import { scriptNode } from '../nodes/script/script-node.ts';
import { takesPath, type Script, type ScriptOutput } from '../nodes/script/script.ts';
import type { ResolvedNode } from '../plugin/plugin.ts';
import { hasFiles } from '../schema/file-ports.ts';
import { alternatives, anything, type Schema } from '../schema/types.ts';
import { readPackages } from './conda-settings.ts';
import { OutputSettings, ScriptFile } from './file-schema.ts';
import type { Surroundings } from './input-settings.ts';
import { modulesImportedBy } from './python-modules.ts';
import { readSource, type NodeEntry } from './read-file.ts';
import { exactType, type Typed } from './scope.ts';
import { ShapeReader } from './shape.ts';
import { readDeclaredType } from './type-names.ts';
import type { MapEntry } from './yaml-tree.ts';

/** A script before the types of its inputs are known. */
export type WrittenScript = Omit<Script, 'inputs'>;

/** A value under one of these names would be replaced, or would change what the shell runs. */
const shellsOwnVariable =
  /^(_|ccsflow_\w*|BASH\w*|(LD|DYLD)_\w+|PATH|CDPATH|ENV|IFS|PS4|SHELLOPTS|SHLVL|(OLD)?PWD|E?UID|PPID|GROUPS|S?RANDOM|SECONDS|LINENO|OPTIND|FUNCNAME|PIPESTATUS)$/;

/** Undefined if the node is no script. */
export async function readScript(
  { settings, reader }: NodeEntry,
  surroundings: Surroundings,
): Promise<WrittenScript | undefined> {
  const entry = settings.python ?? settings.shell;
  const code = entry && (await readCode(entry, reader, surroundings));
  if (!code) return undefined;
  const language = entry.name as Script['language'];
  const outputs: [string, ScriptOutput][] = [];
  for (const declaration of reader.entries(settings.outputs)) {
    const output = await readOutput(declaration, reader, surroundings.plugins);
    if (language !== 'shell' || declaration.name !== 'stdout') outputs.push([declaration.name, output]);
    else if (output.type !== 'string')
      reader.complain(declaration, '"stdout" is always text. Convert it in an expression.');
  }
  const conda = await readPackages(settings.conda, reader, surroundings);
  return { language, ...code, conda, outputs: Object.fromEntries(outputs) };
}

async function readCode(
  entry: MapEntry,
  reader: ShapeReader,
  { folder, files }: Surroundings,
): Promise<Pick<Script, 'text' | 'modules' | 'place'> | undefined> {
  if (!entry.entries) {
    const text = reader.text(entry);
    if (entry.name === 'python' && /^[\w./-]+\.py$/.test(text ?? '')) {
      return reader.complain(entry, `To run a file, write: python: { file: ${text} }`);
    }
    return text === undefined ? undefined : { text, place: excerptOf(entry.place) };
  }
  const { file } = reader.settings(entry, ScriptFile);
  const name = reader.text(file);
  if (name === undefined) return undefined;
  files.push(resolve(folder, name));
  const source = await reader.attempt(file!, () => readSource(resolve(folder, name), reader.report));
  if (!source) return undefined;
  const modules = entry.name === 'python' ? modulesImportedBy(source.text, dirname(source.file)) : {};
  files.push(...Object.keys(modules).map((module) => join(dirname(source.file), module)));
  return { text: source.text, modules, place: { source, start: 0, end: source.text.length } };
}

async function readOutput(entry: MapEntry, { report, about }: ShapeReader, plugins: PluginSet): Promise<ScriptOutput> {
  const reader = new ShapeReader(report, `${about}, output "${entry.name}"`);
  const settings = reader.declaration(entry, OutputSettings);
  const schema = await readDeclaredType(settings, reader, plugins);
  const type = String(settings.type?.value);
  const path = reader.text(settings.path);
  if (path !== undefined && !takesPath(type)) {
    reader.complain(settings.path!, '"path" is only for the types file, folder, file[], folder[] and table.');
  } else if (path !== undefined && (isAbsolute(path) || /^\.\.?(\/|$)/.test(normalize(path)))) {
    reader.reportAt(settings.path!.place, "Expected a path within the script's own folder.");
  } else if (path !== undefined && /\$[{\w]|\{\{/.test(path)) {
    const message =
      "No value is put into a path. Each task has a folder of its own, so a fixed name or a glob such as '*.txt' will do.";
    reader.reportAt(settings.path!.place, message);
  }
  return { type, schema, path, required: !reader.flag(settings.optional), place: excerptOf(entry.namePlace) };
}

/** The node that runs a script on inputs of these types. `attempts` has `with`, and then each retry. */
export function resolveScript(
  written: WrittenScript,
  attempts: Typed[],
  reader: ShapeReader,
  plugins: PluginSet,
): ResolvedNode {
  const properties = new Map<string, Schema>();
  for (const { parts, tree } of attempts) {
    for (const [name, typed] of parts!) {
      const entry = tree.entries?.get(name);
      if (entry && written.language === 'shell' && !/^[A-Za-z_]\w*$/.test(name)) {
        reader.complain(entry, `"${name}" cannot be a shell variable. Use letters, digits and _.`);
      } else if (entry && written.language === 'shell' && shellsOwnVariable.test(name)) {
        reader.complain(
          entry,
          `The shell has its own use for "${name}". Choose another name, such as one in lower case.`,
        );
      }
      // A script can see what its files are called.
      const schema = { ...filesOnly(exactType(typed)), keyedByName: true };
      const differs = properties.has(name) && JSON.stringify(properties.get(name)) !== JSON.stringify(schema);
      properties.set(name, differs ? anything : schema);
    }
  }
  return scriptNode({ ...written, inputs: { type: 'object', properties: Object.fromEntries(properties) } }, plugins);
}

/** A schema that says no more than where a value surely has files. */
function filesOnly(schema: Schema): Schema {
  const { items, properties } = schema;
  if (!hasFiles(schema)) return anything;
  if (alternatives(schema).every(({ format }) => format === 'file'))
    return { type: ['string', 'null'], format: 'file' };
  if (items) return { type: 'array', items: Array.isArray(items) ? items.map(filesOnly) : filesOnly(items) };
  if (!properties) return anything;
  const fields = Object.entries(properties).map(([name, field]) => [name, filesOnly(field)]);
  return { type: 'object', properties: Object.fromEntries(fields) };
}
