import {
  commandLineOf,
  listRuns,
  openRun,
  summariseTasks,
  taskLinesOf,
  taskName,
  type RecordedRun,
} from '@ccsflow/core';
import { sum } from 'd3-array';
import { defineCommand, printJson } from '../command.ts';
import { describeLosses } from '../engine/failures.ts';
import { cacheFolder, commandOnRun, withCacheOption, type CacheFlags } from '../engine/options.ts';
import { alignedRows } from '../output/aligned.ts';

const kinds = ['ran', 'cached', 'failed', 'skipped', 'running'] as const;
const mostListed = 20;

export const command = withCacheOption(
  defineCommand('status', ['status', 'status --all'])
    .description('Shows how far a run has come, also while it is going.')
    .argument('[run]', "a run's id, or the start or end of it (default: the latest)")
    .option('--all', 'list every run instead'),
).action(async (id, flags) => {
  const cache = await cacheFolder(flags);
  if (flags.all) {
    const runs = listRuns(cache).map(outline);
    if (flags.json) return printJson(runs);
    const rows = runs.map(({ run, state, workflow, command }) => [run, state, workflow, command?.slice(0, 100) ?? '']);
    return void process.stdout.write(alignedRows([['run', 'state', 'workflow', 'command'], ...rows]));
  }
  const status = statusOf(cache, openRun(cache, id));
  if (flags.json) printJson(status);
  else process.stdout.write(describe(status, flags));
});

function outline({ id, state, workflow, started, ended, invocation, script, error }: RecordedRun) {
  const command = commandLineOf({ invocation, script });
  return {
    run: id,
    state,
    workflow: workflow.name,
    command,
    folder: (invocation ?? script)?.cwd,
    started,
    ended,
    error,
  };
}

function statusOf(cache: string, run: RecordedRun) {
  const tasks = run.readTasks(({ outcome }) => outcome === 'failed' || outcome === 'running');
  const lines = taskLinesOf(cache, run.id);
  const summaries = summariseTasks(lines.read(run.state === 'running'));
  const nodes = run.graph.nodes.flatMap(({ id, uses }) =>
    summaries.has(id) ? { node: id, uses, ...summaries.get(id)! } : [],
  );
  const failed = tasks
    .filter(({ outcome }) => outcome === 'failed')
    .map(({ node, index, error = '', remembered }) => ({ node, index, error, remembered }));
  const { failures = failed, dropped = [] } = run.readLosses() ?? {};
  return {
    ...outline(run),
    programs: run.programs,
    tasks: Object.fromEntries(kinds.map((kind) => [kind, sum(nodes, (node) => node[kind])])),
    nodes,
    running: tasks
      .filter(({ outcome }) => outcome === 'running')
      .concat(run.state === 'running' ? lines.unfinishedChains : [])
      .map(({ node, index, started, isChain }) => ({ node, index, isChain, seconds: (Date.now() - started) / 1000 })),
    failures,
    dropped,
  };
}

function describe(status: ReturnType<typeof statusOf>, flags: CacheFlags): string {
  const { run, state, workflow, command, started, ended, error, programs, nodes, running } = status;
  const facts = {
    Command: command,
    Started: started,
    Took: ended && `${((Date.parse(ended) - Date.parse(started)) / 1000).toFixed(1)} s`,
    Programs: Object.entries(programs)
      .map(([name, { version }]) => `${name} ${version}`)
      .join(', '),
    Error: error,
  };
  const rows = nodes.map((node) => [node.node, ...kinds.map((kind) => node[kind]), Math.round(node.seconds * 10) / 10]);
  return [
    `Run ${run} of "${workflow}": ${state}\n${alignedRows(Object.entries(facts).flatMap(([name, fact]) => (fact ? [[name, fact]] : [])))}`,
    alignedRows([['node', ...kinds, 'seconds'], ...rows]),
    running
      .slice(0, mostListed)
      .map(
        (task) =>
          `Running ${taskName(task.isChain ? { ...task, node: 'a chain of short tasks ' } : task)} for ${task.seconds.toFixed(0)} s\n`,
      )
      .join(''),
    describeLosses(status),
    state === 'interrupted' || state === 'killed' ? `Go on with: ${commandOnRun('resume', run, flags)}\n` : '',
  ]
    .filter(Boolean)
    .join('\n');
}
