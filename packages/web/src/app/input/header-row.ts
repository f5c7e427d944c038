import { orError } from '@ccsflow/base';
import { parseAdduct, readIdentifier } from '@ccsflow/chem';

/** A header such as CCS is a valid SMILES too. */
const shortestStructure = 4;

function headerFor(cell: string): 'smiles' | 'adduct' | 'name' | undefined {
  if (/^\[?\d?M[+\-\]]/.test(cell) && !('error' in orError(() => parseAdduct(cell)))) return 'adduct';
  if (cell.length >= shortestStructure && !('error' in orError(() => readIdentifier(cell)))) return 'smiles';
  return /\p{L}/u.test(cell) ? 'name' : undefined;
}

/** Cells that were copied from a spreadsheet without their headers get some, which the user sees and can change. */
export function withHeaderRow(text: string): string {
  const cells = text.split('\n', 1)[0]!.split('\t');
  const guesses = cells.length > 1 ? cells.map((cell) => headerFor(cell.trim())) : [];
  if (!guesses.includes('smiles')) return text;
  // A short name may pass for a structure, so the longest is taken.
  const lengths = cells.map((cell, at) => (guesses[at] === 'smiles' ? cell.length : 0));
  const structureAt = lengths.indexOf(Math.max(...lengths));
  const kinds = guesses.map((guess, at) => (guess === 'smiles' && at !== structureAt ? 'name' : guess));
  const headers = kinds.map((kind, at) => (kind && kinds.indexOf(kind) === at ? kind : `column ${at + 1}`));
  return `${headers.join('\t')}\n${text}`;
}
