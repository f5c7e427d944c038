import type { RunResult } from './results.ts';

// One string cannot hold the outputs of a large table, so each item of a list has a line of its own.

export const resultFile = 'result.jsonl';

export function* resultLines({ outputs, ...rest }: RunResult): Generator<string> {
  const entries = Object.entries(outputs);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const outline = Object.fromEntries([...entries, ...lists.map(([name]) => [name, []])]) as object;
  const items = lists.reduce((count, [, list]) => count + list.length, 0);
  yield `${JSON.stringify({ ...rest, outputs: outline, items })}\n`;
  for (const [name, list] of lists) for (const item of list) yield `${JSON.stringify([name, item])}\n`;
}

/** Throws if the file is damaged. */
export function parseResult(bytes: Buffer): RunResult {
  let start = 0;
  const nextLine = (): unknown => JSON.parse(bytes.toString('utf8', start, (start = bytes.indexOf('\n', start) + 1)));
  const { items, ...result } = nextLine() as RunResult & { items: number };
  for (let count = 0; count < items; count++) {
    const [name, item] = nextLine() as [string, unknown];
    (result.outputs[name] as unknown[]).push(item);
  }
  return result;
}
