export { Energy, Ion, Member, Molecule, Vector } from './molecule.ts';
export { builtInTable, isBuiltInTable, pairParameters } from './potential-tables.ts';
export { Gas, PairParameters, ParameterTable } from './potential.ts';
