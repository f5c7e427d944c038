import type { NodeForecast } from '@ccsflow/core/engine';
import { sum } from 'd3-array';
import { printJson } from '../command.ts';
import { alignedRows } from '../output/aligned.ts';

const kinds = ['cached', 'wouldRun', 'unknown', 'failed', 'skipped'] as const;

/** One command may make several runs, as for a table in two gases. Their tasks are added up by node. */
const byNode = new Map<string, NodeForecast>();
let isEstimate: boolean | undefined;

export function addForecast(nodes: NodeForecast[], fromSample: boolean): undefined {
  isEstimate ||= fromSample;
  for (const node of nodes) {
    const earlier = byNode.get(node.node);
    if (earlier) for (const kind of kinds) earlier[kind] += node[kind];
    else byNode.set(node.node, node);
  }
}

/** What `--dry-run` prints, once the command has ended. */
export function printForecast({ json }: { json?: boolean }): void {
  // No run was reached, as when `resume` hands over to another command.
  if (isEstimate === undefined) return;
  const nodes = [...byNode.values()];
  const totals = kinds.map((kind) => [kind, sum(nodes, (node) => node[kind])] as const);
  if (json)
    return printJson({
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
