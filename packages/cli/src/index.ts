// The library: what `import ... from 'ccsflow'` gives to scripts and plugins.
export {
  createLocalExecutor,
  defineNode,
  definePlugin,
  described,
  File,
  Folder,
  InputError,
  NodeFailure,
  oneOf,
  runNode,
  Type,
  withDefault,
} from '@ccsflow/core';
export type {
  Context,
  Defaulted,
  ExecOptions,
  ExecResult,
  Executor,
  ExecutorKind,
  NodeDefinition,
  Plugin,
  Program,
  Resources,
  Static,
} from '@ccsflow/core';

export { Energy, fromSmiles, Ion, ionMz, Member, Molecule, readStructures, standardise, toSmiles } from '@ccsflow/chem';
export type { StructureRecord } from '@ccsflow/chem';

export { loadPlugin, openEngine, type Engine, type EngineOptions } from '@ccsflow/host/library';
export type { Dropped, OutputItem, RunEvent, RunResult } from '@ccsflow/core';

export { compare, evaluate, locate, match, predict } from '@ccsflow/predict/api';
export type {
  CompareOptions,
  EvaluateOptions,
  LocateOptions,
  MatchOptions,
  PredictOptions,
  TableInput,
} from '@ccsflow/predict/api';
export type { ComparisonRow, Evaluation, LocationRow, MatchRow, PredictionRow } from '@ccsflow/predict/api';
