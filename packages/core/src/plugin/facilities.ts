import type { TextReader } from '../schema/text-values.ts';
import type { Schema } from '../schema/types.ts';

/** A value that is to be read from a file. */
export interface WantedValue {
  name: string;
  /** As the workflow wrote it. */
  type: string;
  schema: Schema;
  /** Present if its type can be given as text. */
  readText?: TextReader;
}

export interface FileReading {
  /** Is given the paths that may have been read on the way. */
  files: string[];
  onNote(note: string): void;
  /** Whether a table with no rows is a result, and no mistake. */
  mayBeEmpty?: boolean;
}

/** What the application lends the engine, which itself ships no workflow and knows no spreadsheet. */
export interface Facilities {
  /** The files of the shipped workflows, by their names. */
  shippedWorkflows(): Record<string, string>;
  /** Reads a table, a file of structures or JSON. Throws an InputError. */
  readValue(path: string, wanted: WantedValue, reading: FileReading): Promise<unknown>;
  /** Rows in the format of this file name. Undefined if that is no spreadsheet's. `columns` are those that are declared. */
  encodeTable(name: string, rows: unknown[], columns: string[]): Promise<Uint8Array | undefined>;
}
