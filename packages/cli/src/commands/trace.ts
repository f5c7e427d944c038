import { InputError, openRun, taskName, traceOutput, type TracedTask } from '@ccsflow/core';
import { defineCommand, printJson } from '../command.ts';
import { cacheFolder, withCacheOption } from '../engine/options.ts';
import { alignedRows } from '../output/aligned.ts';

const mostPerNode = 20;

export const command = withCacheOption(
  defineCommand('trace', ['trace energy', `trace 'ccs[ion=0]' --run 3fa`])
    .description('Lists the tasks, programs and versions behind one output of a run.')
    .argument('<output>', "an output's name or a node's id, perhaps with positions, as in ccs[ion=0]")
    .option('--run <id>', "a run's id, or the start or end of it (default: the latest)")
    .option('--all', `show more than the first ${mostPerNode} tasks of each node`),
).action(async (output, flags) => {
  const cache = await cacheFolder(flags);
  const run = openRun(cache, flags.run);
  const tasks = traceOutput(cache, run, output);
  if (tasks.length === 0 && output.endsWith(']')) throw new InputError(`Run ${run.id} has no task behind ${output}.`);
  const programs = Object.assign({}, ...tasks.map((task) => task.programs)) as Record<string, string>;
  if (flags.json) return printJson({ run: run.id, output, ccsflow: run.ccsflow, programs, tasks });

  const byNode = run.graph.nodes.map(({ id }) => tasks.filter(({ node }) => node === id));
  const shown = byNode.flatMap((ofNode) => (flags.all ? ofNode : ofNode.slice(0, mostPerNode)));
  const heading = `${output} in run ${run.id} of "${run.workflow.name}", by ccsflow ${run.ccsflow}`;
  const columns = ['task', 'uses', 'version', 'programs', 'outcome', 'seconds', 'key'];
  const table = tasks.length > 0 ? alignedRows([columns, ...shown.map(cellsOf)]) : 'No task lies behind it.\n';
  process.stdout.write(`${heading}\n\n${table}`);
  if (shown.length < tasks.length)
    process.stderr.write(`${tasks.length - shown.length} more tasks. Give positions, or --all.\n`);
});

function cellsOf(task: TracedTask): (string | number)[] {
  const { uses, version = '?', source, programs, outcome, seconds, key = '' } = task;
  return [
    taskName(task),
    uses,
    source === undefined ? String(version) : `${version}, source ${source.slice(0, 8)}`,
    Object.entries(programs)
      .map((program) => program.join(' '))
      .join(', '),
    outcome,
    Math.round(seconds * 100) / 100,
    key.slice(0, 16),
  ];
}
