import { gunzipSync, gzipSync } from 'node:zlib';
import { digestText } from '../files/digest.ts';
import type { LogEntry } from '../processes/log.ts';
import type { Ingredients } from './key.ts';
import type { TaskOutcome } from './outcome.ts';

/** An output that is a file: where in the outputs its path goes, and where it lies in the entry's folder. */
export interface OutputFile {
  at: (string | number)[];
  name: string;
  digest: string;
}

export type CacheEntry = TaskOutcome & {
  /** The key; for a result that must not be reused, the key and a suffix, so that no look-up finds it. */
  entry: string;
  ingredients: Ingredients;
  log: LogEntry[];
  /** The name of the folder, beside the entry, that has its files. */
  folder?: string;
  /** Names in that folder; `read` makes them absolute paths. */
  kept: string[];
  /** The hash of each of those files, by its path from the folder. */
  keptDigests?: Record<string, string>;
  outputFiles?: OutputFile[];
};

export const entryFormat = 1;

const opening = `{"format":${entryFormat},"checksum":"`;
const bodyStart = `${opening}${digestText('')}","task":`.length;

/** A larger entry takes more than one block of a disk, and is gzipped. */
const largestPlainEntry = 4096;

export function encodeEntry(entry: CacheEntry): Buffer {
  const text = wrap(JSON.stringify(entry));
  return text.length <= largestPlainEntry ? Buffer.from(text) : gzipSync(text, { level: 1 });
}

/** Undefined if it cannot be read, is damaged, or is of another format. */
export function decodeEntry(read: () => Buffer): CacheEntry | undefined {
  try {
    const text = entryText(read());
    const body = text.slice(bodyStart, -2);
    return text === wrap(body) ? (JSON.parse(body) as CacheEntry) : undefined;
  } catch {
    return undefined;
  }
}

export function isGzipped(bytes: Buffer): boolean {
  return bytes[0] === 0x1f;
}

export function entryText(bytes: Buffer): string {
  return (isGzipped(bytes) ? gunzipSync(bytes) : bytes).toString();
}

function wrap(body: string): string {
  return `${opening}${digestText(body)}","task":${body}}\n`;
}
