import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cannotWrite } from '@ccsflow/tables/files';

/** So much stays in memory, and a table of some thousand rows needs no file. */
const tailBytes = 4 * 2 ** 20;
const blockBytes = 2 ** 15;
const lengthBytes = 4;

const closer = new FinalizationRegistry(closeSync);

/** Values by number, kept as JSON in a temporary file. Each takes 8 bytes of memory, and is quickest to read in turn. */
export class Spool<Value> {
  /** Where each value lies, behind its length. It is -1 for a gap. */
  readonly #starts: number[] = [];
  #file: number | undefined;
  #fileSize = 0;
  /** What follows the end of the file. */
  #tail = Buffer.allocUnsafe(tailBytes);
  #tailSize = 0;
  /** The part of the file that was read last. */
  #block = { start: 0, bytes: Buffer.alloc(0) };

  has(number: number): boolean {
    return (this.#starts[number] ?? -1) >= 0;
  }

  get(number: number): Value | undefined {
    if (!this.has(number)) return undefined;
    const start = this.#starts[number]!;
    const length = this.#bytesAt(start, lengthBytes).readUInt32LE();
    return JSON.parse(this.#bytesAt(start + lengthBytes, length).toString()) as Value;
  }

  set(number: number, value: Value): void {
    const json = JSON.stringify(value);
    const size = lengthBytes + Buffer.byteLength(json);
    if (this.#tailSize + size > this.#tail.length) this.#writeTail();
    if (size > this.#tail.length) this.#tail = Buffer.allocUnsafe(size);
    this.#tail.write(json, this.#tail.writeUInt32LE(size - lengthBytes, this.#tailSize));
    while (this.#starts.length < number) this.#starts.push(-1);
    this.#starts[number] = this.#fileSize + this.#tailSize;
    this.#tailSize += size;
  }

  #bytesAt(start: number, length: number): Buffer {
    if (start >= this.#fileSize) return this.#tail.subarray(start - this.#fileSize, start - this.#fileSize + length);
    if (start < this.#block.start || start + length > this.#block.start + this.#block.bytes.length) {
      const bytes = Buffer.allocUnsafe(Math.min(Math.max(length, blockBytes), this.#fileSize - start));
      readSync(this.#file!, bytes, 0, bytes.length, start);
      this.#block = { start, bytes };
    }
    return this.#block.bytes.subarray(start - this.#block.start, start - this.#block.start + length);
  }

  #writeTail(): void {
    try {
      writeFileSync((this.#file ??= this.#open()), this.#tail.subarray(0, this.#tailSize));
    } catch (error) {
      throw cannotWrite(`${tmpdir()}, where a long table is kept (TMPDIR chooses another folder)`, error as Error);
    }
    this.#fileSize += this.#tailSize;
    this.#tailSize = 0;
  }

  /** The file has no name, so not even a kill leaves it behind. */
  #open(): number {
    const path = join(tmpdir(), `ccsflow-${randomUUID()}`);
    const file = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    closer.register(this, file);
    return file;
  }
}
