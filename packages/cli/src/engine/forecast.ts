import type { NodeForecast } from '@ccsflow/core/engine';
import { sum } from 'd3-array';
import { printJson } from '../command.ts';
import { alignedRows } from '../output/aligned.ts';
import type { EngineFlags } from './options.ts';

/** What `--dry-run` prints. */
export function printForecast(nodes: NodeForecast[], { json }: EngineFlags, isEstimate: boolean): undefined {
  const kinds = ['cached', 'wouldRun', 'unknown', 'failed', 'skipped'] as const;
  const totals = kinds.map((kind) => [kind, sum(nodes, (node) => node[kind])] as const);
  if (json)
    return void printJson({
      dryRun: true,
      ...(isEstimate && { estimated: true }),
      tasks: { ran: 0, ...Object.fromEntries(totals) },
      nodes,
    });
  process.stdout.write(
    alignedRows([
      ['node', 'cached', 'would run', 'not yet known', 'failed before', 'skipped'],
      ...nodes.map((node) => [node.node, ...kinds.map((kind) => node[kind])]),
      ['total', ...totals.map(([, count]) => count)],
    ]),
  );
  if (nodes.some(({ unknown }) => unknown > 0)) {
    process.stdout.write(
      '\n"Not yet known" tasks take results that are still to come. There may be more of them, or they may be cached.\n',
    );
  }
}
