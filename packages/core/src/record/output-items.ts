import { gunzipSync, gzipSync } from 'node:zlib';
import { linesOf } from '../files/lines.ts';
import { readAt, withFile } from '../files/parts.ts';
import { inIndexOrder, type OutputItem } from './results.ts';

/** The items of outputs that were streamed, a line each, in the order in which they were finished. */
export const itemsFile = 'items.jsonl';

/** The first items of the other outputs, in the same form. They stand in for a result until the run has one. */
export const interimFile = 'interim.jsonl';

const longestPlainItem = 1000;

/** A value as the record holds it, which a worker can make to spare the driver: its JSON, gzipped, in base64. */
export class RecordedValue {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** The fastest level loses little on numbers. */
export function recordedText(json: string): string {
  return gzipSync(json, { level: 1 }).toString('base64');
}

/** `[name, item]`. A long value, such as an ensemble, is taken out of the item and follows it, as a `RecordedValue`. */
export function itemLine(name: string, item: OutputItem): string {
  const value = 'value' in item ? item.value : undefined;
  const followedBy = (text: string): string => `${JSON.stringify([name, { ...item, value: undefined }, text])}\n`;
  if (value instanceof RecordedValue) return followedBy(value.text);
  const json = typeof value === 'object' ? JSON.stringify(value) : '';
  return json.length > longestPlainItem ? followedBy(recordedText(json)) : `${JSON.stringify([name, item])}\n`;
}

/** In item order, by output. A long value stays on disk until it is asked for. Throws if the file is damaged. */
export function readItems(file: string): Map<string, OutputItem[]> {
  const outputs = new Map<string, OutputItem[]>();
  for (const { text, start, size } of linesOf(file)) {
    if (text === '') continue;
    const [name, item, compressed] = JSON.parse(text) as [string, OutputItem, string?];
    if (compressed) Object.defineProperty(item, 'value', { enumerable: true, get: valueReader(file, start, size) });
    if (!outputs.has(name)) outputs.set(name, []);
    outputs.get(name)!.push(item);
  }
  for (const items of outputs.values()) items.sort(inIndexOrder);
  return outputs;
}

function valueReader(file: string, start: number, size: number): () => unknown {
  return () => {
    const line = withFile(file, 'r', (descriptor) => readAt(descriptor, start, size));
    const [, , compressed] = JSON.parse(line.toString()) as [string, OutputItem, string];
    return JSON.parse(gunzipSync(Buffer.from(compressed, 'base64')).toString());
  };
}
