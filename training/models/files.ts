import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import type { Regression } from '@ccsflow/model/parts';

/** Where the shipped files lie. */
const dataFile = (stem: string): URL => new URL(`../../packages/model/data/${stem}.json`, import.meta.url);

/** The centres' weights are large and nearly cancel, so they need this many decimals. */
const DECIMALS = 6;

/** JSON, with a line for each part. */
export function modelText(model: object): string {
  const description = 'Fitted to the measured cross sections that docs/accuracy.md credits.';
  const content = { format: 'ccsflow-model', version: 3, description, ...model };
  const round = (value: number) => Number(value.toFixed(DECIMALS));
  const plain = (_: string, value: unknown): unknown => {
    if (value instanceof Float64Array) return Array.from(value, round);
    if (!(value instanceof Map)) return value;
    return [...(value as Regression['terms'])]
      .map(([code, weight]) => [code, round(weight)])
      .sort((a, b) => a[0]! - b[0]!);
  };
  const lines = Object.entries(content).map(([name, part]) => `"${name}": ${JSON.stringify(part, plain)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

export async function shipModel(tier: string, text: string): Promise<void> {
  const names = JSON.parse(await readFile(dataFile('names'), 'utf8')) as Record<string, string>;
  names[tier] = `${tier}-${createHash('sha256').update(text).digest('hex').slice(0, 6)}`;
  await writeFile(dataFile(tier), text);
  await writeFile(dataFile('names'), `${JSON.stringify(names)}\n`);
}
