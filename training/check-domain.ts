// Usage: tsx training/check-domain.ts
// Runs both tiers on ions that are far from the measured ones. `instant` is to refuse each, or to hold `fast`'s value.
import { fileURLToPath } from 'node:url';
import { openEngine } from '@ccsflow/host/library';
import { readTable } from '@ccsflow/tables/files';
import { rollup } from 'd3-array';

const table = await readTable(fileURLToPath(new URL('far-ions.csv', import.meta.url)), { columns: {} });
const rows = table.rows.map(({ cells: [kind, molecule, adduct] }) => ({
  kind: kind!,
  molecule: molecule!,
  adduct: adduct!,
}));
const ions = rows.map(({ molecule, adduct }) => ({ molecule, adduct }));
const engine = await openEngine();
const [instant, fast] = [await engine.run('instant', { ions }), await engine.run('fast', { ions })];
const valueOf = (output: unknown, at: number) => (output as { value?: number }[])[at]!.value;

const verdicts = rows.map(({ kind }, at) => {
  const [low, high, ccs] = [instant.outputs.low, instant.outputs.high, fast.outputs.ccs].map((output) =>
    valueOf(output, at),
  );
  if (low === undefined || high === undefined) return { kind, verdict: 'refused' };
  if (ccs === undefined) return { kind, verdict: 'not computed' };
  return { kind, verdict: low <= ccs && ccs <= high ? 'held' : 'missed' };
});
const countsOf = (some: typeof verdicts) =>
  Object.fromEntries(
    rollup(
      some,
      ({ length }) => length,
      ({ verdict }) => verdict,
    ),
  );
console.table({ ...Object.fromEntries(rollup(verdicts, countsOf, ({ kind }) => kind)), all: countsOf(verdicts) });
