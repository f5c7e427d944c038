import type { RecordedNode, RecordedRun, TaskRecord } from '@ccsflow/core';

/** The results of a prediction, which are all that its methods should speak of. */
export interface PredictedIons {
  axis: string;
  /** The names of the ions that have a result, by their position along the axis. */
  names: Map<number, string>;
}

export interface UsedStep {
  node: RecordedNode;
  tasks: TaskRecord[];
}

/** The steps that gave the results, in order, each with the tasks that did so. */
export function usedSteps({ graph }: RecordedRun, tasks: TaskRecord[], ions?: PredictedIons): UsedStep[] {
  // A side output, such as the lowest energy, has no part in how the cross section was made.
  const nodes = ions && graph.outputs.ccs ? upstreamOf(graph.outputs.ccs, graph.nodes) : graph.nodes;
  const steps = new Map(nodes.map((node): [string, UsedStep] => [node.id, { node, tasks: [] }]));
  for (const task of tasks) {
    const ion = ions && task.index[ions.axis];
    const hasResult = ion === undefined || ions!.names.has(ion);
    if (hasResult && (task.outcome === 'ran' || task.outcome === 'cached')) steps.get(task.node)?.tasks.push(task);
  }
  return [...steps.values()].filter((step) => step.tasks.length > 0);
}

function upstreamOf(ends: string[], nodes: RecordedNode[]): RecordedNode[] {
  const needed = new Set(ends);
  // Every node comes after those that it needs.
  for (const { id, needs } of nodes.toReversed()) {
    if (needed.has(id)) for (const need of needs) needed.add(need);
  }
  return nodes.filter(({ id }) => needed.has(id));
}
