import { summariseTasks, type GraphNode, type TaskRecord } from '@ccsflow/core';
import type { Step } from '../model.ts';

export function describeSteps(nodes: GraphNode[], tasks: TaskRecord[]): Step[] {
  const summaries = summariseTasks(tasks);
  const saved = new Map<string, number>();
  for (const { node, attempts } of tasks) {
    for (const { cached, seconds } of attempts) if (cached) saved.set(node, (saved.get(node) ?? 0) + seconds);
  }
  return nodes.map(({ id, uses, needs, axes }) => {
    const { ran = 0, cached = 0, failed = 0, skipped = 0, seconds = 0 } = summaries.get(id) ?? {};
    const running = summaries.get(id)?.running || undefined;
    return { id, uses, needs, axes, running, ran, cached, failed, skipped, seconds, savedSeconds: saved.get(id) ?? 0 };
  });
}
