// What the application and its worker say of a user's table.

/** A command's flags in camel case. */
export type Flags = Record<string, string | number | string[] | undefined>;

/** A file, or pasted text as a file, with the flags that say how to read it. */
export interface Input {
  name: string;
  bytes: Uint8Array;
  flags: Flags;
}

export interface InspectedRow {
  /** As the user's spreadsheet or editor numbers it. */
  number: number;
  cells: string[];
  fault?: string | undefined;
}

/** How an input was understood. A structure file is shown as a table too. */
export interface Inspection {
  /** A meaning is the start of a flag's name, as `structure` is of `structureColumn`. */
  columns: { header: string; meaning?: string | undefined }[];
  rows: InspectedRow[];
  /** Whether these columns are the input's own, so that their meanings can be changed. */
  isTable: boolean;
  notes: string[];
}

export interface News {
  inspection?: Inspection;
  /** From 0 to 1. */
  progress?: number;
}

/** Hears how a calculation goes, and answers whether its result is still wanted. */
export type Listener = (news: News) => boolean | Promise<boolean>;
