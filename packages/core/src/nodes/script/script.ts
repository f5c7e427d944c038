import { placeWithin, type Place } from '../../errors/place.ts';
import type { Schema } from '../../schema/types.ts';

export interface ScriptOutput {
  /** As the workflow wrote it. */
  type: string;
  schema: Schema;
  required: boolean;
  /** For files, folders or a table: where the script leaves it. */
  path?: string;
  place: Place;
}

export function takesPath(type: string): boolean {
  return /^((file|folder)(\[\])?|table)$/.test(type);
}

/** A `python` or `shell` node. It is plain JSON, so that it can go with a task to another machine. */
export interface Script {
  language: 'python' | 'shell';
  text: string;
  /** For Python in a file of its own: the text of the modules beside it that it imports, by their paths. */
  modules?: Record<string, string>;
  conda: string[];
  /** Says only where its inputs have files. */
  inputs: Schema;
  outputs: Record<string, ScriptOutput>;
  place: Place;
}

/** What went wrong at a point of a script. Lines count from 1, and columns from 0. */
export interface ScriptFault {
  line: number;
  column?: number;
  endColumn?: number;
  /** Text that marks the place on the line, where the column is not known. */
  near?: string;
  message: string;
}

/** Where that point is in the workflow file. */
export function placeOfFault({ text, place }: Pick<Script, 'text' | 'place'>, fault: ScriptFault): Place {
  const lines = text.trimEnd().split('\n');
  const before = lines.slice(0, Math.max(1, Math.min(fault.line, lines.length)));
  const line = before.pop()!;
  const lineStart = before.join('').length + before.length;
  const marked = fault.near ? line.indexOf(fault.near) : -1;
  const column = Math.min(fault.column ?? Math.max(marked, 0), Math.max(0, line.trimEnd().length - 1));
  const endColumn = fault.endColumn ?? (marked >= 0 ? marked + fault.near!.length : line.length);
  return placeWithin(place, text, lineStart + column, lineStart + Math.max(endColumn, column + 1));
}
