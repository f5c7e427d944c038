/** A stretch of a YAML file. */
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

/** The same with the cause first, because tables and progress lines show only that line. */
export function failureAt(place: Place, message: string): string {
  const [location, ...frame] = problemAt(place, '', '').text.trimEnd().split('\n');
  const [cause, ...details] = message.split('\n');
  return [`${location}  ${cause}`, ...frame, ...details].join('\n');
}

/** The same place in a copy of the file that has only its own lines, and so is small enough to go with a task. */
export function excerptOf({ source: { file, text }, start, end }: Place): Place {
  const linesBefore = text.slice(0, start).split('\n');
  const lineStart = start - linesBefore.at(-1)!.length;
  const lineEnd = text.includes('\n', end) ? text.indexOf('\n', end) : text.length;
  const blank = '\n'.repeat(linesBefore.length - 1);
  const shift = blank.length - lineStart;
  return { source: { file, text: blank + text.slice(lineStart, lineEnd) }, start: start + shift, end: end + shift };
}

/** How a YAML scalar of each style opens, and how it writes one visible character. */
const scalarStyles = [
  { opening: /^[|>].*/, character: /\S/g },
  { opening: /^'/, character: /''|\S/g },
  { opening: /^"/, character: /\\(?:[\snrt]|x..|u....|.)|\S/g },
  { opening: /^/, character: /\S/g },
];

/**
 * Where the part `start` to `end` of a scalar's value stands in the file. YAML folds and indents white space, so only
 * the visible characters are counted.
 */
export function placeWithin(scalar: Place, value: string, start: number, end = start + 1): Place {
  const written = scalar.source.text.slice(scalar.start, scalar.end);
  if (written === value) return { source: scalar.source, start: scalar.start + start, end: scalar.start + end };
  const { opening, character } = scalarStyles.find((style) => style.opening.test(written))!;
  const content = written.replace(opening, '');
  const isEscapedSpace = (text: string): boolean => /^\\[\snrt]$/.test(text);
  const visible = [...content.matchAll(character)].filter(([text]) => !isEscapedSpace(text));
  const countBefore = (offset: number): number => value.slice(0, offset).replace(/\s/g, '').length;
  const first = visible[countBefore(start)] ?? visible.at(-1);
  if (!first) return scalar;
  const last = visible[countBefore(end) - 1] ?? first;
  const contentStart = scalar.end - content.length;
  return { source: scalar.source, start: contentStart + first.index, end: contentStart + last.index + last[0].length };
}
