// `ccsflow/backend`. A built-in plugin imports nothing else of ccsflow, so it can do nothing that an outside one cannot.
export * from './plugin-api.ts';
export * from './chemistry.ts';

export { dftNodes, shieldingsNode, type DftBackend, type DftNodes, type NodeWith } from './dft/nodes.ts';
export {
  dftInputs,
  dftOutputs,
  solventOf,
  SOLVENTS,
  type DftJob,
  type DftSettings,
  type Orbitals,
} from './dft/ports.ts';
export {
  checkMinimum,
  dftMethodName,
  dftResult,
  isRefittedForD3,
  type DftOutcome,
  type DftValues,
} from './dft/result.ts';
export * from './geometry.ts';
export * from './gfn.ts';
export * from './mpi.ts';
export * from './rdkit.ts';
export * from './record.ts';

export { PairParameters, ParameterTable } from '@ccsflow/chem';
export { builtInTable, isBuiltInTable, pairParameters } from './potentials/tables.ts';

export { zigKernel, type ZigKernel } from './zig/program.ts';
