// `@ccsflow/core/engine`: apart from the package's index, so that only commands that need YAML and ajv load them.
export { toDot, toMermaid } from './describe/diagram.ts';
export { editorSchema } from './describe/editor-schema.ts';
export { describeNode, describePorts, type NodeDescription, type PortDescription } from './describe/nodes.ts';
export type { InputFiles } from './files/input-files.ts';
export { reproduceTask } from './inspect/reproduce.ts';
export { corePlugin } from './nodes/index.ts';
export { PluginSet } from './nodes/plugin-set.ts';
export type { ResolvedNode } from './plugin/plugin.ts';
export { ScriptCalls, type CallOptions } from './run/calls.ts';
export { performChain } from './run/chain-worker.ts';
export { forecastWorkflow, type NodeForecast } from './run/dry-run.ts';
export { inputFilesOf } from './run/input-files.ts';
export { executeWorkflow, type FinishedRun, type RunOptions, type RunStream } from './run/run.ts';
export { inputCalled, readAssignments, splitAssignment, valueOfText } from './workflow/input-text.ts';
export { fileNamedBy, readInputValue } from './workflow/input-value.ts';
export { loadWorkflow } from './workflow/load.ts';
export type { Workflow, WorkflowInput } from './workflow/plan.ts';
export { WorkflowError } from './workflow/problems.ts';
