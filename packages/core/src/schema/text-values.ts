import { InputError } from '../errors/errors.ts';
import { alternatives, itemOf, propertyType, takesText, type Schema } from './types.ts';

/** All the values that a text stands for (a file may hold several), or why it stands for none. */
export type TextReading = { values: unknown[] } | { error: string };

/** Reads texts as the type of this name. A relative path starts at `folder`. */
export type TextReader = (type: string, texts: string[], folder: string) => Promise<TextReading[]>;

type Replace = (type: string, text: string, at: string, wantsList: boolean) => unknown[];

export function mayHoldText(schema: Schema): boolean {
  return JSON.stringify(schema).includes('"acceptsText":true');
}

/** Whether text stands anywhere in the place of a type that accepts it. */
export function holdsText(schema: Schema, value: unknown): boolean {
  return textsIn(schema, value).size > 0;
}

/** The value with each such text read. Throws an InputError that names those that cannot be. */
export async function readTexts<T>(schema: Schema, value: T, read: TextReader, folder: string): Promise<T> {
  const readings = new Map<string, Map<string, TextReading>>();
  for (const [type, distinct] of textsIn(schema, value)) {
    const texts = [...distinct];
    const results = await read(type, texts, folder);
    readings.set(type, new Map(texts.map((text, at) => [text, results[at]!])));
  }
  const faults: string[] = [];
  const result = replaceTexts(schema, value, '', (type, text, at, wantsList) => {
    const reading = readings.get(type)!.get(text)!;
    const values = 'values' in reading ? reading.values : [];
    const fault = 'error' in reading ? reading.error : `it holds ${values.length}, where one is expected.`;
    if ('error' in reading || (!wantsList && values.length !== 1)) {
      faults.push(`${at && `${at}: `}"${text.slice(0, 80)}" cannot be read as a ${type}: ${fault}`);
    }
    return values;
  });
  if (faults.length > 0) throw new InputError(faults.slice(0, 20).join('\n'));
  return result as T;
}

/** By the name of their type. */
function textsIn(schema: Schema, value: unknown): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  replaceTexts(schema, value, '', (type, text) => {
    found.set(type, (found.get(type) ?? new Set<string>()).add(text));
    return [];
  });
  return found;
}

function replaceTexts(schema: Schema, value: unknown, at: string, replace: Replace): unknown {
  const options = alternatives(schema);
  const within = (name: string | number): string => (at === '' ? String(name) : `${at}.${name}`);
  if (typeof value === 'string') {
    const readable = options.filter(takesText);
    if (!readable[0] || options.some(({ type }) => type === 'string' || type === undefined)) return value;
    const list = readable.find(({ type }) => type === 'array');
    return list ? replace(itemOf(list).title!, value, at, true) : replace(readable[0].title!, value, at, false)[0];
  }
  if (Array.isArray(value)) {
    const item = itemOf(options.find(({ type }) => type === 'array') ?? {});
    if (item.type !== 'object' && item.type !== 'array' && !item.anyOf) return value;
    return value.flatMap((each, index) =>
      item.acceptsText && typeof each === 'string'
        ? replace(item.title!, each, within(index), true)
        : [replaceTexts(item, each, within(index), replace)],
    );
  }
  const map = options.find(({ type, acceptsText }) => type === 'object' && !acceptsText);
  if (!map || typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value);
  return Object.fromEntries(
    fields.map(([name, field]) => [name, replaceTexts(propertyType(map, name), field, within(name), replace)]),
  );
}
