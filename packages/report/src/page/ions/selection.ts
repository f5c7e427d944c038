import type { IonRow } from '../../model.ts';

export interface Ion extends IonRow {
  /** Its place in the input. */
  position: number;
  /** Predicted less measured, as a percentage of measured. */
  error?: number;
  searchText: string;
}

/** Shows an ion, and lets the reader step through the list that it came from. */
export type Open = (ion: Ion, among: Ion[]) => void;

export function numberRows(rows: IonRow[]): Ion[] {
  return rows.map((row, position) => {
    const { name, smiles, adduct, mz, ccs, measured, message, failed, other } = row;
    const words = [name, smiles, adduct, mz?.toFixed(4), message, failed ? 'failed' : '', ...Object.values(other)];
    const error = ccs !== undefined && measured ? (100 * (ccs - measured)) / measured : undefined;
    return { ...row, position, error, searchText: words.join('\n').toLowerCase() };
  });
}

/** The ions that have every word of the query somewhere. */
export function search(ions: Ion[], query: string): Ion[] {
  const words = query.toLowerCase().replaceAll('−', '-').split(/\s+/);
  return ions.filter((ion) => words.every((word) => ion.searchText.includes(word)));
}

const collator = new Intl.Collator('en', { numeric: true });

/** Blanks come last in either direction. */
export function sortBy(ions: Ion[], value: (ion: Ion) => string | number | undefined, direction: 1 | -1): Ion[] {
  return ions.toSorted((first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`));
  });
}
