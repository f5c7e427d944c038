import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Type, type TSchema } from '@sinclair/typebox';
import { isMap, isScalar, visit, type Document } from 'yaml';
import { InputError } from '@ccsflow/base';
import { decodeUnicode } from '../files/text.ts';
import { YamlFile } from '../files/yaml.ts';
import { propertyType, type Schema } from '../schema/types.ts';
import { findProblems } from '../schema/validate.ts';
import { configSchema, configVersion, type Config, type ConfigFile, type SectionLoaders } from './schema.ts';

/** Throws one InputError that lists every mistake with its line. */
export async function parseConfig(bytes: Uint8Array, file: string, executors?: SectionLoaders): Promise<Config> {
  const text = decodeUnicode(bytes);
  // A path with a letter that could not be read would name another folder.
  if (text.includes('\uFFFD')) throw new InputError(`${file}: expected UTF-8 text; save the file with that encoding`);
  const yaml = new YamlFile(text, file);
  const { document } = yaml;

  const version = document.get('version');
  if (typeof version === 'number' && version > configVersion) {
    const message = `this ccsflow reads version ${configVersion} of the configuration; version ${version} needs a newer one`;
    yaml.refuse([{ path: ['version'], message }]);
  }

  const schema = configSchema(executors && (await loadSections(executors, yaml, file)));
  dropEmptyKeys(document);
  keepTextAsTyped(document.contents, schema);
  const settings = yaml.value ?? {};
  yaml.refuse(
    findProblems(schema, settings).map(({ path, message }) => ({
      path,
      message: `${path.join('.') || 'the configuration'}: ${message}`,
    })),
  );
  return withAbsolutePaths(settings as ConfigFile, file);
}

async function loadSections(
  executors: SectionLoaders,
  { document, value }: YamlFile,
  file: string,
): Promise<Record<string, TSchema>> {
  const own = [(value as ConfigFile | null)?.executors].flat().filter((specifier) => typeof specifier === 'string');
  const sections: Record<string, TSchema> = {};
  for (const [name, load] of Object.entries(executors(own, file))) {
    sections[name] = document.has(name) ? (await load()).settings : Type.Unknown();
  }
  return sections;
}

function dropEmptyKeys(document: Document): void {
  visit(document, { Pair: (_, { value }) => (isScalar(value) && value.value === null ? visit.REMOVE : undefined) });
}

/** Keeps `version: 6.10` or `account: 0042` as typed, not as the number that YAML sees. */
function keepTextAsTyped(node: unknown, schema: Schema): void {
  if (isScalar(node) && typeof node.value === 'number' && schema.type === 'string') node.value = node.source;
  if (!isMap(node)) return;
  for (const { key, value } of node.items) keepTextAsTyped(value, propertyType(schema, String(key)));
}

function withAbsolutePaths(
  { cache, sharedCaches, programs = {}, executors: ownExecutors, ...executors }: ConfigFile,
  file: string,
): Config {
  delete executors.version;
  const absolute = (path: string): string =>
    /^~(\/|$)/.test(path) ? join(homedir(), path.slice(1)) : resolve(dirname(file), path);
  for (const setting of Object.values(programs)) {
    // As in a shell, a name without a slash is looked for on PATH.
    if (setting.path?.includes('/')) setting.path = absolute(setting.path);
    if (setting.container && !setting.container.includes('://')) setting.container = absolute(setting.container);
  }
  return {
    file,
    ...(cache === undefined ? {} : { cache: absolute(cache) }),
    ...(sharedCaches && { sharedCaches: sharedCaches.map(absolute) }),
    programs,
    ...(ownExecutors && { ownExecutors }),
    executors,
  };
}
