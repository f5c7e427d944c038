import { explainRun, openRun, taskName, type Explanation } from '@ccsflow/core';
import { groups } from 'd3-array';
import { defineCommand, printJson } from '../command.ts';
import { cacheFolder, withCacheOption } from '../engine/options.ts';

const mostPerNode = 5;

export const command = withCacheOption(
  defineCommand('why', ['why'])
    .description('Names the input or version that made each task run instead of coming from the cache.')
    .argument('[run]', "a run's id, or the start or end of it (default: the latest)"),
).action(async (id, flags) => {
  const cache = await cacheFolder(flags);
  const run = openRun(cache, id);
  const tasks = explainRun(cache, run);
  if (flags.json) return printJson({ run: run.id, tasks });
  if (tasks.length === 0) return void process.stdout.write(`Run ${run.id} started no task.\n`);
  for (const { id: node } of run.graph.nodes)
    process.stdout.write(describeNode(tasks.filter((task) => task.node === node)));
});

/** Tasks that ran for the same reasons share a line. */
function describeNode(tasks: Explanation[]): string {
  const lines = groups(tasks, ({ reasons }) => reasons.join('; ')).map(
    ([reasons, alike]) =>
      `${alike.length === 1 ? taskName(alike[0]!) : `${alike[0]!.node} (${alike.length} tasks)`}: ${reasons}\n`,
  );
  const more =
    lines.length > mostPerNode
      ? `${tasks[0]!.node}: ${lines.length - mostPerNode} more reasons; --json lists them all\n`
      : '';
  return lines.slice(0, mostPerNode).join('') + more;
}
