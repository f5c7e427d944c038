export { Type, type Static, type TObject, type TSchema } from '@sinclair/typebox';
export type { RunEvent } from './engine/events.ts';
export type { Dropped, Index, OutputItem, RunResult, TaskCounts } from './engine/results.ts';
export type { Context, ExecOptions, ExecResult } from './plugin/context.ts';
export { InputError, NodeFailure } from './plugin/errors.ts';
export { defineNode, definePlugin } from './plugin/plugin.ts';
export type { NodeDefinition, Plugin, PluginLoaders, Resources } from './plugin/plugin.ts';
export type { Probe, Program, ProvideContext } from './plugin/program.ts';
export { described, File, oneOf, withDefault, type Arguments } from './plugin/schema.ts';

export { userFolder } from './config/folders.ts';
export { loadConfig } from './config/load.ts';
export type { Config, JobSettings, SlurmSettings } from './config/schema.ts';
export { findProblems } from './execute/ports.ts';
export { runNode, type RunNodeOptions } from './execute/run-node.ts';
export { findCondaClient } from './programs/conda.ts';
export { executablesOnPath } from './programs/path.ts';
export { locateProgram, type LocatedProgram } from './programs/locate.ts';
export { MissingProgram } from './programs/missing.ts';

export type { Executor, ExecutorFactory, ExecutorSetting, TaskControl } from './executor/executor.ts';
export { createLocalExecutor } from './executor/local.ts';
export { performTask } from './executor/perform.ts';
export type { Task, TaskOutcome } from './executor/task.ts';
export type { GraphNode, RecordedRun, TaskRecord, WorkflowGraph } from './record/format.ts';
export { listRuns, openRun, summariseTasks, taskName, type NodeSummary } from './record/runs.ts';
export { Store, type Entry } from './store/store.ts';
export { parseMegabytes, parseSeconds } from './workflow/quantities.ts';
