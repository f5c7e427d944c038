import { InputError, parseSeconds, pruneCache, surveyCache, type Holding } from '@ccsflow/core';
import { Argument } from '@commander-js/extra-typings';
import { sum } from 'd3-array';
import { defineCommand, exitStatus, printJson } from '../command.ts';
import { cacheFolder, size, withCacheOption } from '../engine/options.ts';
import { alignedRows } from '../output/aligned.ts';

interface Outcome {
  json: object;
  text: string;
}

export const command = withCacheOption(
  defineCommand('cache', ['cache', 'cache verify', 'cache prune --older-than 30d --max-size 10GB'])
    .description('Shows what the cache holds, verifies it, or prunes it. What a live run uses is never removed.')
    .addArgument(new Argument('[action]', 'what to do').choices(['size', 'verify', 'prune']).default('size'))
    .option('--older-than <age>', 'prune what has not been used for this long, such as 30d or 12h', age)
    .option(
      '--max-size <size>',
      'prune the least lately used until this much is left',
      size('--max-size', { allowZero: true }),
    )
    .option('--dry-run', 'say what prune would remove'),
).action(async (action, { olderThan, maxSize, dryRun, ...flags }) => {
  const folder = await cacheFolder(flags);
  if (action !== 'prune' && (olderThan ?? maxSize ?? dryRun) !== undefined) {
    throw new InputError('--older-than, --max-size and --dry-run belong to "ccsflow cache prune".');
  }
  const rules = {
    olderThanSeconds: olderThan,
    maxBytes: maxSize === undefined ? undefined : maxSize * 2 ** 20,
    dryRun,
  };
  const { json, text } =
    action === 'prune' ? prune(folder, rules) : action === 'verify' ? verify(folder) : sizes(folder);
  if (flags.json) printJson({ folder, ...json });
  else process.stdout.write(text);
});

function age(text: string): number {
  // Taken as minutes, an age meant as months would empty the cache.
  if (/\d\s*m$/i.test(text))
    throw new InputError(`--older-than: "${text}" could be minutes or months. Write it as 30min or 180d.`);
  // A bare number would be seconds where the user may mean days.
  const seconds = /^[\d.]*[1-9][\d.]*$/.test(text) ? undefined : parseSeconds(text);
  if (seconds === undefined)
    throw new InputError(`--older-than: expected an age with a unit, such as 30d or 12h, got "${text}"`);
  return seconds;
}

const partNames: Record<Holding['kind'], string> = {
  entry: 'results',
  run: 'run records',
  job: 'uploads and results of "serve"',
  damaged: 'damaged',
  leftover: 'leftovers',
  newer: 'from a newer ccsflow',
};

function sizes(folder: string): Outcome {
  const parts = new Map<string, { count: number; bytes: number }>();
  const total = { entries: 0, runs: 0, bytes: 0 };
  for (const { kind, entry, bytes } of surveyCache(folder)) {
    const name = entry?.uses ?? partNames[kind];
    const part = parts.get(name) ?? { count: 0, bytes: 0 };
    parts.set(name, { count: part.count + 1, bytes: part.bytes + bytes });
    total.bytes += bytes;
    if (kind === 'entry' || kind === 'run') total[kind === 'run' ? 'runs' : 'entries']++;
  }
  const rows = [...parts]
    .sort(([, a], [, b]) => b.bytes - a.bytes)
    .map(([name, { count, bytes }]) => [name, count, inUnits(bytes)]);
  return {
    json: { ...total, parts: Object.fromEntries(parts) },
    text: `${folder}: ${total.entries} results and ${total.runs} runs in ${inUnits(total.bytes)}\n${alignedRows(rows)}`,
  };
}

function verify(folder: string): Outcome {
  const holdings = [...surveyCache(folder, { checkRawFiles: true })];
  const results = holdings.filter(({ kind }) => kind === 'damaged').map(({ paths }) => paths[0]!);
  const rawFiles = holdings.flatMap(({ entry }) => entry?.damagedFiles ?? []);
  const sound = holdings.filter(({ entry }) => entry?.damagedFiles.length === 0).length;
  const damaged = [...results, ...rawFiles];
  if (damaged.length > 0) process.exitCode = exitStatus.someFailed;
  const lines = [
    ...damaged.map((path) => `Damaged: ${path}`),
    `${sound} results are sound and ${results.length} damaged.`,
    results.length > 0 && 'Their tasks will run again; "ccsflow cache prune" removes them.',
    rawFiles.length > 0 &&
      `Raw files that are changed or gone: ${rawFiles.length}. Their results still hold; "ccsflow cache prune" removes those files alone.`,
  ];
  return { json: { sound, damaged }, text: `${lines.filter(Boolean).join('\n')}\n` };
}

function prune(folder: string, rules: Parameters<typeof pruneCache>[1]): Outcome {
  const { removed, damagedFiles, bytesLeft, liveRuns } = pruneCache(folder, rules);
  const bytesRemoved = sum(removed, ({ bytes }) => bytes);
  const count = removed.length + damagedFiles.length;
  const spared = liveRuns.map((run) => `Run ${run} is going; what it has used or made was kept.\n`).join('');
  return {
    json: { removed: count, bytesRemoved, bytesLeft, liveRuns },
    text: `${rules.dryRun ? 'Would remove' : 'Removed'} ${count} items (${inUnits(bytesRemoved)}), leaving ${inUnits(bytesLeft)}.\n${spared}`,
  };
}

function inUnits(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}
