import { InputError } from '../errors/errors.ts';

/** A stretch of a workflow file. */
export interface Place {
  source: { file: string; text: string };
  start: number;
  end: number;
}

export interface Problem {
  file: string;
  line: number;
  column: number;
  message: string;
  /** The place, the line with the mistake underlined, and the message. */
  text: string;
}

/** Notes a mistake. `about` says which part of the workflow has it, such as `node "ccs", input "molecule"`. */
export type Report = (place: Place, about: string, message: string) => void;

const widestFrame = 160;

export function problemAt({ source: { file, text }, start, end }: Place, about: string, message: string): Problem {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const lineEnd = text.includes('\n', start) ? text.indexOf('\n', start) : text.length;
  const line = text.slice(0, lineStart).split('\n').length;
  const column = start - lineStart + 1;
  const shownStart = Math.max(lineStart, start - widestFrame / 2);
  const shown = text.slice(shownStart, Math.min(lineEnd, shownStart + widestFrame)).trimEnd();
  const indent = start - shownStart;
  const carets = '^'.repeat(Math.max(1, Math.min(end - start, shown.length - indent)));
  const frame = `  ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${' '.repeat(indent)}${carets}`;
  return {
    file,
    line,
    column,
    message: about === '' ? message : `${about}: ${message}`,
    text: `${`${file}:${line}:${column}  ${about}`.trimEnd()}\n${frame}\n${message}`,
  };
}

/** All the mistakes in a workflow. */
export class WorkflowError extends InputError {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    const count = problems.length === 1 ? '1 mistake' : `${problems.length} mistakes`;
    super(`${problems.map(({ text }) => text).join('\n\n')}\n\n${count} found.`);
    this.problems = problems;
  }
}
