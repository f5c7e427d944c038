import { InputError } from '@ccsflow/base';
import { alternatives, itemOf, propertyType, schemasWith, takesText, type Schema } from './types.ts';

/** All the values that a text stands for (a file may hold several), or why it stands for none. */
export type TextReading = { values: unknown[]; notes?: string[] } | { error: string };

/** Reads texts as the type of this name. A relative path starts at `folder`. */
export type TextReader = (type: string, texts: string[], folder: string) => Promise<TextReading[]>;

type Path = (string | number)[];

export interface TextSetting {
  read: TextReader;
  /** Where relative paths start. */
  folder: string;
  /** Told of what the user should know about how a text was read. */
  onNote?(note: string): void;
  /** Names a part of the value, for a message. */
  placeOf?(path: Path): string;
}

/** Text in the place of another type. */
interface Found {
  type: string;
  text: string;
  path: Path;
  /** Whether several values may take its place. */
  inList: boolean;
}

const mostFaults = 20;

export const mayHoldText = schemasWith('"acceptsText":true');

/** Whether text stands anywhere in the place of a type that accepts it. */
export function holdsText(schema: Schema, value: unknown): boolean {
  return textsByType(schema, value).size > 0;
}

export function textsWithin(schema: Schema, value: unknown): string[] {
  return [...textsByType(schema, value).values()].flatMap((texts) => [...texts]);
}

/** The value with each such text read. Throws an InputError that names those that cannot be. */
export async function readTexts<T>(schema: Schema, value: T, setting: TextSetting): Promise<T> {
  const { read, folder, onNote, placeOf = (path) => path.join('.') } = setting;
  const readings = new Map<string, Map<string, TextReading>>();
  for (const [type, distinct] of textsByType(schema, value)) {
    const texts = [...distinct];
    const results = await read(type, texts, folder);
    for (const result of results) if ('notes' in result) result.notes?.forEach((note) => onNote?.(note));
    readings.set(type, new Map(texts.map((text, at) => [text, results[at]!])));
  }
  if (readings.size === 0) return value;
  const faults: string[] = [];
  const result = replaceTexts(schema, value, [], ({ type, text, path, inList }) => {
    const reading = readings.get(type)!.get(text)!;
    if ('values' in reading && (inList || reading.values.length === 1)) return reading.values;
    const cause = 'error' in reading ? reading.error : `It holds ${reading.values.length}, where one is expected.`;
    const fault = `"${text.length > 80 ? `...${text.slice(-77)}` : text}" cannot be read as a ${type}. ${cause}`;
    faults.push([placeOf(path), fault].filter(Boolean).join(': '));
    return [];
  });
  if (faults.length > 0) throw new InputError(faults.slice(0, mostFaults).join('\n'));
  return result as T;
}

/** By the name of their type. */
function textsByType(schema: Schema, value: unknown): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  replaceTexts(schema, value, [], ({ type, text }) => {
    found.set(type, (found.get(type) ?? new Set<string>()).add(text));
    return [];
  });
  return found;
}

/** Copies only what it changes, because a list may be too large to hold. */
function replaceTexts(schema: Schema, value: unknown, path: Path, replace: (found: Found) => unknown[]): unknown {
  if (!mayHoldText(schema)) return value;
  const options = alternatives(schema);
  if (typeof value === 'string') {
    const readable = options.filter(takesText);
    if (!readable[0] || options.some(({ type }) => type === 'string' || type === undefined)) return value;
    const list = readable.find(({ type }) => type === 'array');
    const values = replace({ type: (list ? itemOf(list) : readable[0]).title!, text: value, path, inList: !!list });
    return list ? values : values[0];
  }
  if (Array.isArray(value)) {
    const item = itemOf(options.find(({ type }) => type === 'array') ?? {});
    const changes = new Map<number, unknown[]>();
    value.forEach((old: unknown, at) => {
      const items =
        item.acceptsText && typeof old === 'string'
          ? replace({ type: item.title!, text: old, path: [...path, at], inList: true })
          : [replaceTexts(item, old, [...path, at], replace)];
      if (items[0] !== old) changes.set(at, items);
    });
    return changes.size > 0 ? value.flatMap((old: unknown, at) => changes.get(at) ?? [old]) : value;
  }
  const map = options.find(({ type, acceptsText }) => type === 'object' && !acceptsText);
  if (!map || typeof value !== 'object' || value === null) return value;
  const changes = Object.entries(value).flatMap(([name, old]) => {
    const field = replaceTexts(propertyType(map, name), old, [...path, name], replace);
    return field === old ? [] : [[name, field]];
  });
  return changes.length > 0 ? { ...value, ...Object.fromEntries(changes) } : value;
}
