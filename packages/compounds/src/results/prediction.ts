import type { Molecule } from '@ccsflow/chem';
import type { IonRow } from '../ions/rows.ts';

/** What the workflow made of an ion. Once finished, it has a `ccs` output or an `error`, never both. */
export interface Outcome {
  /** The values along the ion axis, by output name. */
  outputs: Record<string, unknown>;
  error?: string;
  notes: string[];
}

export interface Prediction extends IonRow, Outcome {
  /** On the ion axis; null for a row that failed before the run. */
  position: number | null;
  inchikey?: string;
}

export function predictionOf(row: IonRow, position: number | null, outcome?: Outcome): Prediction {
  const notes = outcome ? row.notes.concat(outcome.notes) : row.notes;
  // A spread with further fields takes several times as long.
  return Object.assign({}, row, outcome ?? { outputs: {} }, { position, notes });
}

/** From a workflow's outputs for one ion, of which `note` is a text or a list of texts. */
export function outcomeOfOutputs({ note, ...outputs }: Record<string, unknown>): Outcome {
  return { outputs, notes: [note ?? []].flat().map(String).filter(Boolean) };
}

/** Such as M+H N4. Without the M, a spreadsheet would take the label for a formula. */
export function siteLabel({ site }: Pick<Molecule, 'site'>): string {
  return site ? site.replace(/^(?=[+-])/, 'M') : '';
}

/** A line for each row that failed. Rows of one place and cause share one. */
export function faultsOf(rows: Pick<IonRow, 'place' | 'error'>[]): string[] {
  return [...new Set(rows.flatMap(({ place, error }) => (error ? `${place}: ${error.split('\n')[0]}` : [])))];
}
