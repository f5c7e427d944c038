import { InputError, orError } from '@ccsflow/base';
import { checkFixedModification, withModifications, type ListedModifications } from '@ccsflow/chem';
import type { Structure } from './compound.ts';

const PREFIX = /^peptide: */i;

/** The sequence of a notation that is a peptide's. */
export function sequenceIn(notation = ''): string | undefined {
  return PREFIX.test(notation) ? notation.replace(PREFIX, '') : undefined;
}

/** The notation of a peptide with the modifications that are listed beside it. Any other stays as it is. */
export function withListed(notation: string, listed: ListedModifications): Pick<Structure, 'notation' | 'error'> {
  const sequence = sequenceIn(notation);
  if (sequence === undefined || !(listed.modifications || listed.fixed?.length)) return { notation };
  return orError(() => ({ notation: `peptide:${withModifications(sequence, listed)}` }));
}

/** Refuses a bad `--fixed` as a whole, where each row would otherwise fail for it. */
export function checkFixed(rules: string[] = []): void {
  for (const rule of rules) {
    const read = orError(() => checkFixedModification(rule));
    if ('error' in read) throw new InputError(`--fixed: ${read.error}`);
  }
}
