import { toSmiles } from '@ccsflow/chem';
import type { OutputItem, RunResult } from '@ccsflow/core';
import { isMolecule } from '@ccsflow/host/outputs/value-cells';
import type { Output } from '../model.ts';
import type { Labeller } from './labels.ts';

const mostItems = 5000;
const longestText = 2000;

/** The outputs of a plain run as text, each item labelled by its values along the axes. */
export function describeOutputs({ outputs }: RunResult, labelOf: Labeller): Output[] {
  return Object.entries(outputs).map(([name, value]) => {
    if (!isItemList(value)) return { name, items: [{ label: '', text: textOf(value) }], omitted: 0 };
    const items = value.slice(0, mostItems).map((item) => {
      const label = labelOf(item.index);
      return 'error' in item ? { label, text: item.error, failed: true } : { label, text: textOf(item.value) };
    });
    return { name, items, omitted: value.length - items.length };
  });
}

function isItemList(value: unknown): value is OutputItem[] {
  const first = Array.isArray(value) ? (value[0] as OutputItem | null | undefined) : undefined;
  return typeof first?.index === 'object' && ('value' in first || 'error' in first);
}

function textOf(value: unknown): string {
  const brief = moleculeAsSmiles('', value);
  const text = typeof brief === 'string' ? brief : JSON.stringify(brief, moleculeAsSmiles);
  return text.length > longestText ? `${text.slice(0, longestText)} …` : text;
}

function moleculeAsSmiles(_key: string, value: unknown): unknown {
  return (isMolecule(value) && toSmiles(value)) || value;
}
