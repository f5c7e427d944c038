import { InputError } from '@ccsflow/base';

/** The content of a file or of standard input, and what messages call it. */
export interface Source {
  name: string;
  bytes: Uint8Array;
}

export const maxBytes = 256 * 2 ** 20;

export function checkSize(name: string, bytes: number): void {
  if (bytes <= maxBytes) return;
  throw new InputError(`${name}: larger than the limit of ${maxBytes / 2 ** 20} MB. Split it into several files.`);
}

/** The name by which a file's format is known: plate.csv.gz holds plate.csv. */
export function unpackedName(name: string): string {
  return name.replace(/\.gz$/i, '');
}

/** In lower case, with its dot. */
export function extensionOf(name: string): string {
  return /\.[^./\\]+$/.exec(name)?.[0].toLowerCase() ?? '';
}

export function startsWith({ bytes }: Source, signature: number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

/** What a gzipped source holds. Any other is given back. */
export async function unpacked(source: Source): Promise<Source> {
  if (!startsWith(source, [0x1f, 0x8b])) return source;
  const { name, bytes } = source;
  const { Gunzip } = await import('fflate');
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const gunzip = new Gunzip((chunk) => {
    checkSize(`${name}, unpacked`, (size += chunk.length));
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  // A step unpacks to a thousand times its size at most, so the limit is seen soon after it is passed.
  const step = 2 ** 15;
  try {
    for (let at = 0; at < bytes.length; at += step)
      gunzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name}: the gzip file is damaged or incomplete (${(error as Error).message})`);
  }
  return { name, bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()) };
}
