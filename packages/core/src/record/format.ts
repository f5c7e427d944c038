import type { Methods } from '../plugin/methods.ts';
import type { Resources } from '../plugin/resources.ts';
import type { Ingredients } from '../store/key.ts';
import type { GraphNode, WorkflowGraph } from '../workflow/plan.ts';
import type { Index, OutputItem, RunResult, TaskCounts } from './results.ts';

export const recordFormat = 1;

/** What starts a run again: the arguments after `ccsflow`, and the folder in which they were given. */
export interface Invocation {
  args: string[];
  cwd: string;
}

export interface RecordedNode extends GraphNode {
  /** The distinct things that its tasks said for the methods paragraph. */
  methods?: Methods[];
}

/** A line of `runs/ID/calls.jsonl`: what a script asked of a node. */
export interface RecordedCall extends Pick<TaskRecord, 'node' | 'index'> {
  /** The file of a local or npm plugin. */
  plugin?: string;
  /** The inputs of each attempt. */
  attempts: Record<string, unknown>[];
  resources: Partial<Resources>;
}

/** `runs/ID/run.json`. */
export interface RunHeader {
  format: typeof recordFormat;
  id: string;
  /** Absent for a run started by a script. */
  invocation?: Invocation;
  /** For a run started by a script: the arguments after `node`. */
  script?: Invocation;
  /** Where the cache lay then, which shows whether the project has since been moved or copied. */
  cacheFolder?: string;
  /** The other caches in which its results may lie. */
  sharedCaches?: string[];
  workflow: { name: string; file: string; /** Each workflow file's text, by path. */ sources: Record<string, string> };
  graph: Omit<WorkflowGraph, 'nodes'> & { nodes: RecordedNode[] };
  programs: Record<string, { path: string; version: string }>;
  ccsflow?: string;
  host: string;
  pid: number;
  /** Tells the driver from a later process with the same id, where the system can. */
  processStart?: string;
  /** ISO times. */
  started: string;
  ended?: string;
  /** `killed` is never written: it is how a `running` record reads once its driver is gone. */
  state: 'running' | 'done' | 'failed' | 'interrupted' | 'killed';
  /** Why the whole run stopped, if it did. */
  error?: string;
  tasks?: TaskCounts;
}

export interface AttemptRecord {
  key: string;
  /** For `Store.read`, which gives the outputs, log and kept files. */
  entry?: string;
  seconds: number;
  /** Taken from the cache; `seconds` is then what it once took. */
  cached?: true;
  error?: string;
}

/** A line of `runs/ID/tasks.jsonl`. A task has a `running` line while it runs, which a later line replaces. */
export interface TaskRecord {
  node: string;
  index: Index;
  /**
   * A task is also `skipped` when something that it needs has failed. `interrupted` is never written: it is how a
   * `running` line reads once the run has stopped.
   */
  outcome: 'running' | 'interrupted' | 'ran' | 'cached' | 'failed' | 'skipped';
  /** Milliseconds since 1970. */
  started: number;
  /** The time spent on it in this run, without queueing. */
  seconds: number;
  /** The last one gave the outcome. */
  attempts: AttemptRecord[];
  error?: string;
  /** The failure is an earlier run's, from the cache. */
  remembered?: true;
  /** The result came from an attempt under `retry`, even if that alone was looked up. */
  fallback?: true;
  /** A position in its node's `methods`. */
  methods?: number;
  /** It stands for a chain that a worker has. The chain's own tasks get their lines when it has ended. */
  isChain?: true;
}

export interface RecordedRun extends RunHeader {
  /** The latest line of each task, in the order in which they started. Only those that are wanted take memory. */
  readTasks(isWanted?: (task: TaskRecord) => boolean): TaskRecord[];
  /** By task name, what the keys of the tasks that had not ended were made from. */
  readUnfinished(): Record<string, Ingredients>;
  readCalls(): RecordedCall[];
  readInputs(): Record<string, unknown>;
  /** Undefined until the run has come to its end. */
  readResult(): RunResult | undefined;
  /** That part of the result, which is quick to read however large the outputs are. */
  readLosses(): Pick<RunResult, 'failures' | 'dropped'> | undefined;
  /** The items of outputs that are finished, for a run that is going or was cut short. */
  readStreamed(): Record<string, OutputItem[]>;
  /** A document that the command attached, or undefined. */
  readDocument(name: string): unknown;
}
