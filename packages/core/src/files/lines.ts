import { closeSync, openSync, readSync } from 'node:fs';

interface Line {
  text: string;
  /** Where it lies in the file, in bytes. */
  start: number;
  size: number;
}

const chunkBytes = 1 << 20;

/** The finished lines of a file that may be too large for one string, and may still be growing. */
export function* linesOf(file: string, firstByte = 0): Generator<Line> {
  const descriptor = openSync(file, 'r');
  try {
    let chunk = Buffer.allocUnsafe(chunkBytes);
    let start = firstByte;
    for (;;) {
      const bytes = chunk.subarray(0, readSync(descriptor, chunk, 0, chunk.length, start));
      let from = 0;
      for (let end = bytes.indexOf('\n'); end >= 0; end = bytes.indexOf('\n', from)) {
        yield { text: bytes.toString('utf8', from, end), start: start + from, size: end - from };
        from = end + 1;
      }
      if (bytes.length < chunk.length) return;
      if (from === 0) chunk = Buffer.allocUnsafe(chunk.length * 2);
      start += from;
    }
  } finally {
    closeSync(descriptor);
  }
}
