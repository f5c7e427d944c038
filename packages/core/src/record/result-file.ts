import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from 'd3-array';
import { linesOf } from '../files/lines.ts';
import { itemsFile, readItems } from './output-items.ts';
import type { RunResult } from './results.ts';

// One string cannot hold the outputs of a large table, so each item of a list has a line of its own.

export const resultFile = 'result.jsonl';

export function* resultLines({ outputs, ...rest }: RunResult): Generator<string> {
  const entries = Object.entries(outputs);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const outline = Object.fromEntries([...entries, ...lists.map(([name]) => [name, []])]) as object;
  const items = sum(lists, ([, list]) => list.length);
  yield `${JSON.stringify({ ...rest, outputs: outline, items })}\n`;
  for (const [name, list] of lists) for (const item of list) yield `${JSON.stringify([name, item])}\n`;
}

/** Reads the result in a run's folder. Throws if it is absent or damaged. */
export function readResult(folder: string): RunResult {
  let result: RunResult | undefined;
  let itemsLeft = 0;
  for (const { text } of linesOf(join(folder, resultFile))) {
    if (result) {
      const [name, item] = JSON.parse(text) as [string, unknown];
      (result.outputs[name] as unknown[]).push(item);
      itemsLeft--;
    } else ({ items: itemsLeft, ...result } = JSON.parse(text) as RunResult & { items: number });
  }
  if (!result || itemsLeft !== 0) throw new Error(`${resultFile} is cut short`);
  const streamed = existsSync(join(folder, itemsFile)) ? readItems(join(folder, itemsFile)) : [];
  return { ...result, outputs: { ...result.outputs, ...Object.fromEntries(streamed) } };
}

/** Reads the first line alone, without the outputs. */
export function readLosses(folder: string): Pick<RunResult, 'failures' | 'dropped'> {
  const [first] = linesOf(join(folder, resultFile));
  const { failures, dropped } = JSON.parse(first!.text) as RunResult;
  return { failures, dropped };
}
