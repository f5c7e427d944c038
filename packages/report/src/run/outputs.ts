import { toSmiles } from '@ccsflow/chem';
import type { OutputItem, RecordedRun, RunResult } from '@ccsflow/core';
import { isMolecule } from '@ccsflow/host/outputs/value-cells';
import type { Output } from '../model.ts';
import type { Labeller } from './labels.ts';

const mostItems = 5000;
const longestText = 2000;
/** Enough for a large molecule's energy in hartree. */
const significantDigits = 9;

/**
 * The outputs of a plain run as text, each item labelled by its values along the axes. A run without a result has the
 * items that were finished.
 */
export function describeOutputs(run: RecordedRun, result: RunResult | undefined, labelOf: Labeller): Output[] {
  const outputs = result?.outputs ?? run.readStreamed();
  return [...new Set([...Object.keys(run.graph.outputs), ...Object.keys(outputs)])].map((name) => {
    const value = outputs[name];
    const all = isItemList(value) ? value : wholeOutput(value, result);
    const items = all.slice(0, mostItems).map((item) => {
      const label = labelOf(item.index);
      return 'error' in item ? { label, text: item.error, failed: true } : { label, text: textOf(item.value) };
    });
    return { name, items, omitted: all.length - items.length, unfinished: !result };
  });
}

/** An output without an axis is null if it failed. */
function wholeOutput(value: unknown, result: RunResult | undefined): OutputItem[] {
  if (value === undefined) return [];
  return [value === null && result?.failures.length ? { index: {}, error: '' } : { index: {}, value }];
}

export function isItemList(value: unknown): value is OutputItem[] {
  const first = Array.isArray(value) ? (value[0] as OutputItem | null | undefined) : undefined;
  return typeof first?.index === 'object' && ('value' in first || 'error' in first);
}

function textOf(value: unknown): string {
  const brief = briefly('', value);
  const text = typeof brief === 'string' ? brief : JSON.stringify(brief, briefly);
  return text.length > longestText ? `${text.slice(0, longestText)} …` : text;
}

function briefly(_key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isInteger(value)) return Number(value.toPrecision(significantDigits));
  return (isMolecule(value) && toSmiles(value)) || value;
}
