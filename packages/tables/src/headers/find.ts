import { InputError } from '@ccsflow/base';
import { adductOfHeader, gasOfHeader } from './meaning.ts';

/** How to find one column among the headers. */
export interface ColumnSpec {
  /** What messages call it. */
  label: string;
  /** Patterns for a header in `plainHeader` form, best first. Two headers that fit the same best one are ambiguous. */
  headers: RegExp[];
  /** The option with which the user names it. */
  flag?: string;
  /** The header that the user gave. It must then be there. An empty one says that there is no such column. */
  chosen?: string | undefined;
  required?: boolean;
  /** A header that fits better than any pattern when it is spelled just so, as ccsflow writes it. */
  exact?: string;
  /** Several headers may fit, and the caller tells them apart. The first is given. */
  several?: boolean;
  /** Rules a header out by its full text. */
  accepts?(header: string): boolean;
  /** Of the headers that fit any of these, the one with the most values is meant: a stray column has few. */
  fullestOf?: RegExp[];
}

/** A header without its case, spacing, punctuation or bracketed unit. */
function plainHeader(header: string): string {
  const lower = header.slice(0, 200).normalize('NFKC').toLowerCase();
  const plain = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  return plain(lower.replace(/\([^)]*\)|\[[^\]]*\]/g, '')) || plain(lower);
}

/** The positions of the headers that fit best: none, one, or several if that is ambiguous. */
export function findColumn(headers: string[], { chosen, exact, accepts, headers: patterns }: ColumnSpec): number[] {
  if (chosen === '') return [];
  const exactly = headers.flatMap((header, at) => (header === exact ? [at] : []));
  if (chosen === undefined && exactly.length > 0) return exactly;
  const plain = headers.map(plainHeader);
  const tests: ((header: string, at: number) => boolean)[] =
    chosen === undefined
      ? patterns.map((pattern) => (header, at) => pattern.test(plain[at]!) && (accepts?.(header) ?? true))
      : [
          (header) => header === chosen.trim(),
          (header) => header.toLowerCase() === chosen.trim().toLowerCase(),
          (_, at) => plain[at] !== '' && plain[at] === plainHeader(chosen) && !/[([]/.test(chosen),
        ];
  for (const fits of tests) {
    const positions = headers.flatMap((header, at) => (fits(header, at) ? [at] : []));
    if (positions.length > 0) return positions;
  }
  return [];
}

export function fitsColumn(header: string, spec: ColumnSpec): boolean {
  return findColumn([header], spec).length > 0;
}

/** No header fits, so the file may be no table at all. */
export class MissingColumn extends InputError {}

export interface ColumnSource {
  /** The file, for messages. */
  name: string;
  headers: string[];
  /** What this kind of file calls a column, such as "data field". */
  noun?: string;
  /** With these, either of two columns that hold the same cells will do, and a sparse one may lose. */
  rows?: { cells: string[] }[];
}

/** The position of a column. Refuses one that is needed and missing, or ambiguous; an optional one is then absent. */
export function chooseColumn(source: ColumnSource, spec: ColumnSpec): number | undefined {
  const { name, headers, rows } = source;
  const [first, ...others] = findColumn(rows ? withoutSparse(headers, rows, spec) : headers, spec);
  if (first === undefined) {
    if (spec.required || spec.chosen) throw missingColumn(source, spec);
    return undefined;
  }
  const rivals = others.filter((other) => !rows?.every(({ cells }) => cells[first] === cells[other]));
  if (rivals.length === 0 || spec.several) return first;
  if (!spec.flag && !spec.required) return undefined;
  const names = [first, ...rivals].map((at) => headers[at]!);
  const canBeNamed = spec.flag && new Set(names.map((header) => header.toLowerCase())).size === names.length;
  const advice = canBeNamed ? `Choose one with ${spec.flag}.` : 'Rename all but one.';
  throw new InputError(`${name}: the ${spec.label} may be in ${names.join(' or ')}. ${advice}`);
}

/** Blanks the header of each column that has fewer values than another for the same quantity and gas. */
function withoutSparse(headers: string[], rows: { cells: string[] }[], spec: ColumnSpec): string[] {
  const { fullestOf, chosen, exact = '' } = spec;
  if (!fullestOf || chosen !== undefined || headers.includes(exact)) return headers;
  const filled = headers.map((header, at) =>
    fitsColumn(header, { ...spec, headers: fullestOf })
      ? rows.filter(({ cells }) => /^[1-9]/.test(cells[at]!)).length
      : NaN,
  );
  const kinds = headers.map((header) => `${gasOfHeader(header)} ${adductOfHeader(header)}`);
  const isSparse = (at: number) => filled.some((count, other) => count > filled[at]! && kinds[other] === kinds[at]);
  return headers.map((header, at) => (isSparse(at) ? '' : header));
}

export function missingColumn({ name, headers, noun = 'column' }: ColumnSource, spec: ColumnSpec): MissingColumn {
  const { label, chosen, flag } = spec;
  const seen = quotedList(headers.filter(Boolean));
  if (chosen) return new MissingColumn(`${name}: ${flag}: no ${noun} is called "${chosen}". It has ${seen}.`);
  return new MissingColumn(
    `${name}: found no ${noun} of ${label} among ${seen}. A row above the data must name the columns` +
      (flag ? `; if yours has another name, give it with ${flag}.` : '.'),
  );
}

export function quotedList(names: (string | undefined)[]): string {
  const shown = names.slice(0, 12).map((name = '') => JSON.stringify(name.slice(0, 60)));
  return shown.join(', ') + (names.length > shown.length ? ', ...' : '');
}
