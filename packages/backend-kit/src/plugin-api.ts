// What plugins use of the engine. A name that has been released here can never be taken away.
export {
  defineNode,
  definePlugin,
  described,
  File,
  findProblems,
  InputError,
  locateProgram,
  NodeFailure,
  oneOf,
  runNode,
  Type,
  withDefault,
} from '@ccsflow/core';
export type {
  Citation,
  Context,
  ExecResult,
  FinishedTask,
  Methods,
  NodeDefinition,
  Program,
  Resources,
  RunNodeOptions,
  Static,
  TObject,
  TSchema,
} from '@ccsflow/core';
