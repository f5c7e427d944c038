import { isAbsolute, normalize } from 'node:path';
import { excerptOf } from '../errors/place.ts';
import type { PluginSet } from '../nodes/plugin-set.ts';
import { scriptNode } from '../nodes/script/script-node.ts';
import type { Script, ScriptOutput } from '../nodes/script/script.ts';
import type { ResolvedNode } from '../plugin/plugin.ts';
import { hasFiles } from '../schema/file-ports.ts';
import { alternatives, anything, type Schema } from '../schema/types.ts';
import { OutputSettings } from './file-schema.ts';
import type { NodeEntry } from './read-file.ts';
import { exactType, type Typed } from './scope.ts';
import { ShapeReader } from './shape.ts';
import { readType } from './type-names.ts';
import type { MapEntry, Tree } from './yaml-tree.ts';

/** A script before the types of its inputs are known. */
export type WrittenScript = Omit<Script, 'inputs'>;

/** A value under one of these names would be replaced, or would change what the shell runs. */
const shellsOwnVariable =
  /^(_|ccsflow_\w*|BASH\w*|(LD|DYLD)_\w+|PATH|CDPATH|ENV|IFS|PS4|SHELLOPTS|SHLVL|(OLD)?PWD|E?UID|PPID|GROUPS|S?RANDOM|SECONDS|LINENO|OPTIND|FUNCNAME|PIPESTATUS)$/;

/** Undefined if the node is no script. */
export async function readScript(
  { settings, reader }: NodeEntry,
  plugins: PluginSet,
): Promise<WrittenScript | undefined> {
  const entry = settings.python ?? settings.shell;
  const text = reader.text(entry);
  if (!entry || text === undefined) return undefined;
  const language = entry.name as Script['language'];
  const outputs: [string, ScriptOutput][] = [];
  for (const declaration of reader.entries(settings.outputs)) {
    const output = await readOutput(declaration, reader, plugins);
    if (language !== 'shell' || declaration.name !== 'stdout') outputs.push([declaration.name, output]);
    else if (output.type !== 'string')
      reader.complain(declaration, '"stdout" is always text. Convert it in an expression.');
  }
  const conda = reader.items(settings.conda).flatMap((tree) => readPackage(tree, reader));
  return { language, text, conda, outputs: Object.fromEntries(outputs), place: excerptOf(entry.place) };
}

async function readOutput(entry: MapEntry, { report, about }: ShapeReader, plugins: PluginSet): Promise<ScriptOutput> {
  const reader = new ShapeReader(report, `${about}, output "${entry.name}"`);
  const settings: Record<string, MapEntry | undefined> =
    typeof entry.value === 'string' ? { type: entry } : reader.settings(entry, OutputSettings);
  const schema = await readType(settings.type, reader, plugins);
  const type = String(settings.type?.value);
  const path = reader.text(settings.path);
  if (path !== undefined && type !== 'file') reader.complain(settings.path!, '"path" is only for the type file.');
  else if (path !== undefined && (isAbsolute(path) || normalize(path).split('/')[0] === '..')) {
    report(settings.path!.place, reader.about, "Expected a path within the script's own folder.");
  }
  return { type, schema, path, required: !reader.flag(settings.optional), place: excerptOf(entry.namePlace) };
}

function readPackage(tree: Tree, reader: ShapeReader): string[] {
  const specification = reader.text(tree)?.replace(/^conda-forge::/, '');
  if (specification === undefined) return [];
  // Anything else could name another channel, or be taken by the client for an option or a file.
  const isPlain = /^\w[\w.-]*( ?[=<>!~][\w.*=<>!~,|+]+)?$/.test(specification);
  if (isPlain && !/\.(ya?ml|txt|conda|bz2|lock)$/.test(specification)) return [specification];
  reader.expected('a package of conda-forge, such as mopac or mopac=22.1', tree);
  return [];
}

/** The node that runs a script on inputs of these types. `attempts` has `with`, and then each retry. */
export function resolveScript(written: WrittenScript, attempts: Typed[], reader: ShapeReader): ResolvedNode {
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
  return scriptNode({ ...written, inputs: { type: 'object', properties: Object.fromEntries(properties) } });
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
