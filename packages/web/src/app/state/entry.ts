import type { Input } from '../../protocol/input.ts';

/** An input as the page holds it. */
export interface Entry extends Input {
  /** Changes with the content. */
  stamp: string;
  /** Whether it is the text of a box, and not a file. */
  isTyped: boolean;
  isExample?: boolean;
}

export function fileEntry(name: string, bytes: Uint8Array): Entry {
  return { name, bytes, flags: {}, stamp: Math.random().toString(36), isTyped: false };
}

export type EntryName = 'compounds' | 'isomers' | 'features' | 'library' | 'standards';

/** Cells from a spreadsheet are a table, whatever their headers. A list's nameless lines are called after their file. */
export function typedEntry(kind: EntryName, text: string): Entry {
  const name = /^.*\t/.test(text) ? `${kind}.tsv` : `${kind.replace(/s$/, '')}.txt`;
  return { ...fileEntry(name, new TextEncoder().encode(text)), isTyped: true };
}

export function textOf({ bytes }: Input): string {
  return new TextDecoder().decode(bytes);
}

export function isEmpty({ isTyped, bytes }: Entry): boolean {
  return isTyped && bytes.every((byte) => String.fromCharCode(byte).trim() === '');
}
