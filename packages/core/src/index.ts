export { Type, type Static, type TObject, type TProperties, type TSchema } from '@sinclair/typebox';
export { userFolder } from './config/folders.ts';
export { loadConfig } from './config/load.ts';
export type { Config } from './config/schema.ts';
export { InputError, NodeFailure } from './errors/errors.ts';
export { writeByRename } from './files/atomic.ts';
export { readYaml } from './files/read-yaml.ts';
export { decodeText, decodeUnicode } from './files/text.ts';
export { findTasks } from './inspect/find-tasks.ts';
export { followTasks } from './inspect/follow.ts';
export { relocate } from './inspect/relocate.ts';
export { traceOutput, type TracedTask } from './inspect/trace.ts';
export { pruneCache } from './inspect/prune.ts';
export { surveyCache, type Holding } from './inspect/survey.ts';
export { explainRun, type Explanation } from './inspect/why.ts';
export type { Context, ExecOptions, ExecResult } from './plugin/context.ts';
export type { Citation, FinishedTask, Methods } from './plugin/methods.ts';
export {
  defineNode,
  definePlugin,
  type NodeDefinition,
  type Plugin,
  type PluginLoaders,
  type Resources,
} from './plugin/plugin.ts';
export type { LocatedProgram, Probe, Program, ProvideContext } from './plugin/program.ts';
export { described, File, oneOf, withDefault, type Arguments, type Defaulted } from './plugin/schema.ts';
export { driverIsAlive, processStart } from './processes/liveness.ts';
export { formatLog, lastLines, shellQuote } from './processes/log.ts';
export { executablesOnPath } from './processes/path.ts';
export { findCondaClient } from './programs/conda.ts';
export { locateProgram } from './programs/locate.ts';
export { MissingProgram } from './programs/missing.ts';
export type { RunEvent } from './record/events.ts';
export type { RecordedRun, TaskRecord } from './record/format.ts';
export type { Dropped, Index, OutputItem, RunResult, TaskCounts } from './record/results.ts';
export { listRuns, openRun, summariseTasks, taskName, type NodeSummary } from './record/runs.ts';
export { parseMegabytes, parseSeconds } from './schema/quantities.ts';
export { findProblems } from './schema/validate.ts';
export type { TaskOutcome } from './store/outcome.ts';
export { Store, type CacheEntry } from './store/store.ts';
export type { Executor, ExecutorFactory, ExecutorKind, ExecutorSetting, TaskControl } from './tasks/executor.ts';
export { createLocalExecutor } from './tasks/local-executor.ts';
export { performTask } from './tasks/perform.ts';
export { runNode, type RunNodeOptions } from './tasks/run-node.ts';
export type { Task } from './tasks/task.ts';
export type { GraphNode, WorkflowGraph } from './workflow/plan.ts';
export { Accident, isLackOfSpace, whyNotWritten } from './errors/fault.ts';
export type { Invocation, RecordedNode } from './record/format.ts';
