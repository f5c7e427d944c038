// A spreadsheet runs a CSV cell that starts with = + - or @, unless an apostrophe comes first.
const formula = /^'*[\s]*[=+\-@]/;
const harmless = /^(?:[+-]+|[+-](?:\d[\d.,]*|[.,]\d+)(?:e[+-]?\d+)?%?)$/i;

export function guardFormula(text: string): string {
  return formula.test(text) && !harmless.test(text) ? `'${text}` : text;
}

/** Undoes `guardFormula`, so that a file can be written and read any number of times. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && guardFormula(text.slice(1)) === text ? text.slice(1) : text;
}
