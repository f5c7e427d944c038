import { counted } from '@ccsflow/base';
import type { Molecule } from '@ccsflow/chem';
import { outcomeOfOutputs, siteLabel, type Outcome } from '@ccsflow/compounds';
import type { Dropped, OutputItem } from '@ccsflow/core';
import { groups } from 'd3-array';

export function outcomeOf(items: Map<string, OutputItem>): Outcome {
  const failure = (error: string): Outcome => ({ outputs: {}, error, notes: [] });
  const ccs = items.get('ccs');
  if (!ccs) return failure('The workflow skipped this ion.');
  if ('error' in ccs) return failure(ccs.error);
  if (typeof ccs.value !== 'number')
    return failure(`The workflow's "ccs" is not a number: ${JSON.stringify(ccs.value)}`);
  const values: Record<string, unknown> = {};
  const missing: string[] = [];
  for (const [name, item] of items) {
    if ('error' in item) missing.push(`no ${name}: ${item.error}`);
    else values[name] = item.value;
  }
  const { outputs, notes } = outcomeOfOutputs(values);
  return { outputs, notes: missing.concat(notes, ccs.dropped ? droppedNotes(ccs.dropped) : []) };
}

/** The site of the ion that a task was given, by which its failure is named. */
export function siteAmong(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if ('elements' in value && 'bonds' in value) return siteLabel(value as Molecule) || undefined;
  const sites = new Set(Object.values(value).flatMap((inner) => siteAmong(inner) ?? []));
  return [...sites].join(' and ') || undefined;
}

/** One for each node and site. */
function droppedNotes(dropped: Dropped[]): string[] {
  const placeOf = ({ about, node }: Dropped): string => `${about ? `of the site ${about} ` : ''}that failed in ${node}`;
  return groups(dropped, placeOf).map(
    ([place, all]) => `dropped ${counted(all.length, 'structure')} ${place}: ${all[0]!.error.split('\n')[0]}`,
  );
}
