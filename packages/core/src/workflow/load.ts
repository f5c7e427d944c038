import { resolve } from 'node:path';
import { problemAt, type Problem } from '../errors/place.ts';
import type { PluginLoaders } from '../plugin/plugin.ts';
import { checkScripts } from './check-scripts.ts';
import { compileFile } from './compile.ts';
import { graphOf } from './graph.ts';
import { portsOf } from './input-settings.ts';
import { linkFile, type LinkedFile, type Linker } from './link.ts';
import { addStep, type PlanInProgress } from './plan-builder.ts';
import type { Workflow } from './plan.ts';
import { WorkflowError, type Report } from './problems.ts';

const mostProblems = 200;

/** Reads and checks a workflow. Throws a `WorkflowError` with all its mistakes. */
export async function loadWorkflow(file: string, plugins: PluginLoaders): Promise<Workflow> {
  // By text, because a file that is used twice is checked twice.
  const problems = new Map<string, Problem>();
  const report: Report = (...what) => {
    if (problems.size >= mostProblems) return;
    const problem = problemAt(...what);
    problems.set(problem.text, problem);
  };
  const linker: Linker = { plugins, report, linked: new Map() };
  const linked = await linkFile(file, linker);
  const workflow = linked && (await compile(linked, linker));
  await checkScripts([...linker.linked.values()].flatMap((each) => each?.nodes ?? []));
  if (workflow && problems.size === 0) return workflow;
  const inFileOrder = (a: Problem, b: Problem): number =>
    Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;
  throw new WorkflowError([...problems.values()].sort(inFileOrder));
}

async function compile(file: LinkedFile, { report, linked }: Linker): Promise<Workflow> {
  const plan: PlanInProgress = { steps: [], uses: new Map(), nodeCount: 0, report, slowChecks: [] };
  const action = { kind: 'inputs' as const, schema: portsOf(file.inputs), folder: process.cwd() };
  const entry = addStep(plan, { id: 'inputs', inputs: [{ kind: 'literal', value: {} }], after: [], action });
  const compiled = compileFile(file, { plan, entry, prefix: '', resources: {}, cache: true });
  for (const check of plan.slowChecks) await check();
  const outputs = Object.fromEntries(
    [...compiled].map(([name, { item, whole }]) => [name, { axes: item.axes.map((axis) => axis.name), item, whole }]),
  );
  return {
    name: file.name,
    description: file.description,
    file: resolve(file.source.file),
    named: file.source.file,
    sources: Object.fromEntries([...linked].map(([path, each]) => [path, each?.source.text ?? ''])),
    files: [...linked.values()].flatMap((each) => each?.files ?? []),
    inputs: file.inputs,
    outputs,
    graph: graphOf(plan, outputs),
    steps: plan.steps,
  };
}
