import { distance } from 'fastest-levenshtein';
import { firstFew } from './wording.ts';

const mostListed = 12;

/** A sentence to follow "there is no such name": the likely one, or else all that there are. */
export function suggest(name: string, known: Iterable<string>): string {
  const names = [...known];
  const [nearest] = names
    .map((other) => ({ other, edits: distance(name.toLowerCase(), other.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  if (!nearest) return 'There are none.';
  const near = nearest.edits <= Math.max(2, name.length / 3) && nearest.edits < name.length;
  if (near) return `Did you mean "${nearest.other}"?`;
  return `Choose from: ${firstFew(names, mostListed)}${names.length > mostListed ? '' : '.'}`;
}
