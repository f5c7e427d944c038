import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** No file is held open: closing it is what shows a write to other machines on NFS, and opening it what fetches one. */
export function withFile<T>(path: string, flags: string, use: (file: number) => T): T {
  const file = openSync(path, flags);
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

/** Fewer bytes if the file ends first. By default, all up to its end. */
export function readAt(file: number, position: number, length = Math.max(0, fstatSync(file).size - position)): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(file, bytes, 0, length, position));
}
