// `@ccsflow/core/engine`: apart from the package's index, so that only commands that need YAML and ajv load them.
export { PluginSet } from '../plugin/plugin-set.ts';
export { loadWorkflow } from '../workflow/load.ts';
export type { ResolvedNode, Workflow, WorkflowInput } from '../workflow/plan.ts';
export { WorkflowError } from '../workflow/problems.ts';
export { readInputText } from '../workflow/input-text.ts';
export { forecastWorkflow, type NodeForecast } from './dry-run.ts';
export { executeWorkflow, type FinishedRun, type RunOptions } from './run.ts';
export { toDot, toMermaid } from '../describe/diagram.ts';
export { editorSchema } from '../describe/editor-schema.ts';
export { describeNode, describePorts, type NodeDescription, type PortDescription } from '../describe/nodes.ts';
export { createCaller, type CallOptions } from './call.ts';
export { Programs } from './programs.ts';
export { corePlugin } from '../nodes/index.ts';
