import { digestText } from '../files/digest.ts';
import type { LocatedProgram } from '../plugin/program.ts';
import { ChainAccount, type ChainReport } from '../steps/chain-account.ts';
import { tasksAmong, type Chain } from '../steps/chain.ts';
import { Evaluation } from '../steps/evaluation.ts';
import { GivenFiles } from '../steps/given-files.ts';
import type { TaskRunner } from '../tasks/task-runner.ts';
import type { Step, Workflow } from '../workflow/plan.ts';
import { Scheduler } from './scheduler.ts';
import { untilStopped } from './until-stopped.ts';

export interface ChainItem {
  position: number;
  value: unknown;
  /** What the chain reads of each step that it needs, in their order. */
  needed: unknown[];
  /** The workflow's input files that these values name. */
  givenFiles: string[];
}

/** The inputs of a chain's task: with these, a worker that sees the same files can take an item through the chain. */
export type ChainOrder = ChainItem & {
  /** The workflow's file, as the user named it and as an absolute path. */
  files: [string, string];
  /** Of the plan, to tell whether the worker has made the same one. */
  digest: string;
  /** Its lists of steps, each step by its order. */
  chain: Record<Exclude<keyof Chain, 'axis'>, number[]>;
  /** For each task among the steps. */
  programs: Record<string, LocatedProgram>[];
  sharedCaches: string[];
  retryFailed: boolean;
};

export function digestPlan({ sources, steps }: Workflow): string {
  const nodes = tasksAmong(steps).map(({ action }) => [action.uses, action.definition.version, action.source?.digest]);
  return digestText(JSON.stringify([sources, steps.map(({ id }) => id), nodes]));
}

/** Evaluates the chain's steps for one item, with up to `places` tasks at once. */
export async function evaluateItem(
  { workflow, chain, runner, places }: { workflow: Workflow; chain: Chain; runner: TaskRunner; places: number },
  { position, value, needed, givenFiles }: ChainItem,
  signal: AbortSignal,
): Promise<ChainReport> {
  const list: unknown[] = [];
  list[position] = value;
  const known = new Map<Step, unknown>(chain.needs.map((step, at) => [step, needed[at]])).set(chain.axis.list, list);
  const account = new ChainAccount(workflow, chain);
  const evaluation = new Evaluation(runner, account, new GivenFiles(givenFiles));
  const scheduler = new Scheduler(chain.steps, known, evaluation, { item: position });
  await untilStopped(signal, (stop) => scheduler.run(places, stop));
  return account.report;
}
