// A pack holds many small entries, one after another, each behind its length. Its index has a record for each: the
// first bytes of the key, and the entry's place. Only one process ever adds to a pack, so nothing needs a lock.
import { mkdirSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { unlessThrown } from '@ccsflow/base';
import { uniqueSuffix } from '../files/atomic.ts';
import { readAt, withFile } from '../files/parts.ts';

export const packFormat = 1;

export interface PackRecord {
  tag: number;
  offset: number;
}

const tagBytes = 6;
const numberBytes = 4;
const recordBytes = tagBytes + numberBytes;

export const largestPackedEntry = 2 ** 20;

/** What stands for a key in an index. Two keys may share it, so an entry has its own name too. */
export function tagOf(key: string): number {
  return parseInt(key.slice(0, 2 * tagBytes), 16);
}

export class Pack {
  readonly file: string;
  readonly indexFile: string;
  /** Of a pack that this process writes: how many bytes and entries it has put there. */
  size = 0;
  count = 0;

  /** `path` is that of either file. */
  constructor(path: string) {
    this.file = path.replace(/\.index$/, '.pack');
    this.indexFile = path.replace(/\.pack$/, '.index');
  }

  /** Names sort by time. */
  static create(folder: string): Pack {
    const pack = new Pack(join(folder, `${Date.now()}-${uniqueSuffix()}.v${packFormat}.pack`));
    mkdirSync(folder, { recursive: true });
    for (const file of [pack.file, pack.indexFile]) writeFileSync(file, '', { flag: 'wx' });
    return pack;
  }

  /** False once `prune`, or anything else, has removed or replaced a pack that this process writes. */
  get isAsWritten(): boolean {
    return statSync(this.indexFile, { throwIfNoEntry: false })?.size === this.count * recordBytes;
  }

  /** The record in the index commits the entry, so a kill leaves a whole one or none. */
  append(tag: number, entry: Buffer): PackRecord {
    const offset = this.size;
    const length = Buffer.alloc(numberBytes);
    length.writeUInt32BE(entry.length);
    writeAt(this.file, offset, Buffer.concat([length, entry]));
    const record = Buffer.alloc(recordBytes);
    record.writeUInt32BE(offset, record.writeUIntBE(tag, 0, tagBytes));
    writeAt(this.indexFile, this.count * recordBytes, record);
    this.size += numberBytes + entry.length;
    this.count++;
    return { tag, offset };
  }

  /** Its whole records, from the one with this number on. None if the index cannot be read. */
  records(first = 0): PackRecord[] {
    const bytes = unlessThrown(() => withFile(this.indexFile, 'r', (file) => readAt(file, first * recordBytes)));
    if (!bytes) return [];
    const records = [];
    for (let at = 0; at + recordBytes <= bytes.length; at += recordBytes) {
      const tag = bytes.readUIntBE(at, tagBytes);
      // NFS shows zeros for a part of the file that has not arrived yet.
      if (tag === 0) break;
      records.push({ tag, offset: bytes.readUInt32BE(at + tagBytes) });
    }
    return records;
  }

  /** The bytes are unchecked. Throws if the pack is gone or ends before the entry begins. */
  entryAt(offset: number): Buffer {
    return withFile(this.file, 'r', (file) => {
      const length = readAt(file, offset, numberBytes).readUInt32BE();
      return readAt(file, offset + numberBytes, Math.min(length, largestPackedEntry));
    });
  }

  remove(): void {
    for (const file of [this.indexFile, this.file]) rmSync(file, { force: true });
  }
}

function writeAt(path: string, position: number, bytes: Buffer): void {
  withFile(path, 'r+', (file) => {
    for (let done = 0; done < bytes.length;) done += writeSync(file, bytes, done, bytes.length - done, position + done);
  });
}
