// What to do about the failures that come of expecting a script to see more than its inputs.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { own } from '../../schema/types.ts';
import type { Script } from './script.ts';

/** A line to follow the failure's message, or nothing. */
export function adviceOn(message: string, { place, inputs: ports }: Script, inputs: Record<string, unknown>): string {
  const unset = /^(\w+): unbound variable/.exec(message)?.[1];
  if (/^(cores|cpus|threads)$/.test(unset ?? '')) return "\nThe task's cores are in $OMP_NUM_THREADS.";
  if (unset && own(ports.properties, unset))
    return `\nThis task has no "${unset}". Write \${${unset}-} for an optional input.`;
  if (unset) return `\nA script sees no axis or input that is not under its "with", as in: with: { ${unset}: ... }`;
  if (!message.includes('No such file or directory')) return '';

  const list = Object.keys(inputs).find(
    (name) => Array.isArray(inputs[name]) && message.includes(JSON.stringify(inputs[name])),
  );
  if (list) return `\nA list is JSON in $${list}. For its items, write "\${${list}_items[@]}".`;
  const isBesideWorkflow = (word: string): boolean =>
    /\w[./]\w/.test(word) && !isAbsolute(word) && existsSync(join(dirname(place.source.file), word));
  const path = message.split(/[\s'"‘’:]+/).find(isBesideWorkflow);
  return path
    ? `\nA script runs in an empty folder. Declare an input { type: file, default: ${path} }, and pass that under "with".`
    : '';
}
