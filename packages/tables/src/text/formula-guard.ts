// A spreadsheet runs a CSV cell that starts with = + - or @, unless an apostrophe comes first.
const formula = /^'*[\s]*[=+\-@]/;
const harmless = /^(?:[+-]+|[+-](?:\d[\d.,]*|[.,]\d+)(?:e[+-]?\d+)?%?)$/i;

export function guardFormula(text: string): string {
  return formula.test(text) && !harmless.test(text) ? `'${text}` : text;
}

/**
 * For a file that a program is to load, which would keep the apostrophe. A name such as +/-ibuprofen stays as it is,
 * since a spreadsheet could do nothing with it: it calls no function, and reaches no other sheet or program.
 */
export function guardCalls(text: string): string {
  return /^\s*[=@]|[\w.]\s*\(|[|!]/.test(text) ? guardFormula(text) : text;
}

/** Undoes `guardFormula`, so that a file can be written and read any number of times. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && guardFormula(text.slice(1)) === text ? text.slice(1) : text;
}
