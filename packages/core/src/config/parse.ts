import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Type, type TSchema } from '@sinclair/typebox';
import { isMap, isNode, isScalar, LineCounter, parseDocument, visit, type Document } from 'yaml';
import { InputError } from '../errors/errors.ts';
import { propertyType, type Schema } from '../schema/types.ts';
import { findProblems } from '../schema/validate.ts';
import { configSchema, configVersion, type Config, type ConfigFile, type SectionLoaders } from './schema.ts';

/** Throws one InputError that lists every mistake with its line. */
export async function parseConfig(bytes: Uint8Array, file: string, executors?: SectionLoaders): Promise<Config> {
  const lineCounter = new LineCounter();
  const text = decode(bytes, file);
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const refuse = (mistakes: { offset: number; message: string }[]): void => {
    const lines = mistakes
      .sort((a, b) => a.offset - b.offset)
      .map(({ offset, message }) => {
        const { line, col } = lineCounter.linePos(offset);
        return `${file}:${line}:${col}  ${message}\n  ${line} | ${text.split('\n')[line - 1] ?? ''}`;
      });
    if (lines.length > 0) throw new InputError(lines.join('\n'));
  };
  refuse(document.errors.map(({ pos, message }) => ({ offset: pos[0], message })));

  const version = document.get('version');
  if (typeof version === 'number' && version > configVersion) {
    const message = `this ccsflow reads version ${configVersion} of the configuration; version ${version} needs a newer one`;
    refuse([{ offset: offsetOf(document, ['version']), message }]);
  }

  const schema = configSchema(executors && (await loadSections(executors, document)));
  dropEmptyKeys(document);
  keepTextAsTyped(document.contents, schema);
  let settings: unknown;
  try {
    settings = document.toJS() ?? {};
  } catch (error) {
    refuse([{ offset: 0, message: (error as Error).message }]);
  }
  refuse(
    findProblems(schema, settings).map(({ path, message }) => ({
      offset: offsetOf(document, path),
      message: `${path.join('.') || 'the configuration'}: ${message}`,
    })),
  );
  return withAbsolutePaths(settings as ConfigFile, file);
}

async function loadSections(executors: SectionLoaders, document: Document): Promise<Record<string, TSchema>> {
  const sections: Record<string, TSchema> = {};
  for (const [name, load] of Object.entries(executors)) {
    sections[name] = document.has(name) ? (await load()).settings : Type.Unknown();
  }
  return sections;
}

function decode(bytes: Uint8Array, file: string): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw new InputError(`${file}: expected UTF-8 text; save the file with that encoding`);
  }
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

function offsetOf(document: Document, path: string[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const place = isMap(parent)
    ? parent.items.find(({ key }) => String(key) === path.at(-1))?.key
    : document.getIn(path, true);
  return (isNode(place) ? place.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}

function withAbsolutePaths({ cache, programs = {}, ...executors }: ConfigFile, file: string): Config {
  delete executors.version;
  const absolute = (path: string): string =>
    /^~(\/|$)/.test(path) ? join(homedir(), path.slice(1)) : resolve(dirname(file), path);
  for (const setting of Object.values(programs)) {
    // As in a shell, a name without a slash is looked for on PATH.
    if (setting.path?.includes('/')) setting.path = absolute(setting.path);
  }
  return { file, ...(cache === undefined ? {} : { cache: absolute(cache) }), programs, executors };
}
