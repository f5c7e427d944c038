import type { Molecule } from '@ccsflow/chem';
import type { Dropped, OutputItem } from '@ccsflow/core';
import { counted } from '../wording.ts';
import type { IonRow } from './ions.ts';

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
  if (!outcome) return { ...row, position, outputs: {} };
  return { ...row, position, ...outcome, notes: [...row.notes, ...outcome.notes] };
}

export function outcomeOf(items: Map<string, OutputItem>): Outcome {
  const failure = (error: string): Outcome => ({ outputs: {}, error, notes: [] });
  const ccs = items.get('ccs');
  if (!ccs) return failure('The workflow skipped this ion.');
  if ('error' in ccs) return failure(ccs.error);
  if (typeof ccs.value !== 'number')
    return failure(`The workflow's "ccs" is not a number: ${JSON.stringify(ccs.value)}`);
  const outputs: Record<string, unknown> = {};
  const notes: string[] = [];
  for (const [name, item] of items) {
    if ('error' in item) notes.push(`no ${name}: ${item.error}`);
    else if (name === 'note') notes.push(...[item.value ?? []].flat().map(String).filter(Boolean));
    else outputs[name] = item.value;
  }
  return { outputs, notes: [...notes, ...droppedNotes(ccs.dropped ?? [])] };
}

/** The site of the ion that a task was given, by which its failure is named. */
export function siteAmong(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if ('elements' in value && 'bonds' in value) return siteLabel(value as Molecule) || undefined;
  const sites = new Set(Object.values(value).flatMap((inner) => siteAmong(inner) ?? []));
  return [...sites].join(' and ') || undefined;
}

/** Such as M+H N4. Without the M, a spreadsheet would take the label for a formula. */
export function siteLabel({ site }: Pick<Molecule, 'site'>): string {
  return site ? site.replace(/^(?=[+-])/, 'M') : '';
}

/** One for each node and site. */
function droppedNotes(dropped: Dropped[]): string[] {
  const groups = new Map<string, Dropped[]>();
  for (const one of dropped) {
    const place = `${one.about ? `of the site ${one.about} ` : ''}that failed in ${one.node}`;
    groups.set(place, [...(groups.get(place) ?? []), one]);
  }
  return [...groups].map(
    ([place, all]) => `dropped ${counted(all.length, 'structure')} ${place}: ${all[0]!.error.split('\n')[0]}`,
  );
}

/** A line for each row that failed. Rows of one place and cause share one. */
export function faultsOf(rows: Pick<IonRow, 'place' | 'error'>[]): string[] {
  return [...new Set(rows.flatMap(({ place, error }) => (error ? `${place}: ${error.split('\n')[0]}` : [])))];
}
