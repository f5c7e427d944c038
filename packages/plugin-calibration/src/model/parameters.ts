import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  builtInTable,
  findProblems,
  isBuiltInTable,
  NodeFailure,
  ParameterTable,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import type { Gas, TSchema } from '@ccsflow/backend-kit';
import { Calibration } from './calibration.ts';

const shipped = readFileSync(new URL('../../data/fitted.json', import.meta.url), 'utf8');
let parsed: Calibration | undefined;

/** A version for nodes that read the shipped parameters, so that a refit never meets stale results in a cache. */
export function versionWithShipped(codeVersion: number): number {
  return codeVersion * 1e6 + (createHash('sha256').update(shipped).digest().readUInt32BE() % 1e6);
}

export const parametersPort = withDefault(
  Type.Unknown(),
  'fitted',
  '`fitted`, `classic`, `campuzano`, a parameter table, or a calibration that `ccsflow fit` wrote.',
);

export interface Parameters {
  potential: ParameterTable;
  calibration?: Calibration;
}

/** The table and calibration that `given` stands for. `fitted` is `campuzano` in a gas for which nothing was fitted. */
export function resolveParameters(given: unknown, gas: Gas): Parameters {
  if (given === 'fitted') {
    const calibration = (parsed ??= JSON.parse(shipped) as Calibration);
    if (calibration.gas === gas) return { potential: calibration.potential, calibration };
    return { potential: builtInTable('campuzano', gas) };
  }
  if (typeof given === 'string') {
    if (isBuiltInTable(given)) return { potential: builtInTable(given, gas) };
    throw new NodeFailure(`There are no parameters called "${given}". Use fitted, classic, campuzano or a file.`);
  }
  const isTable = typeof given === 'object' && given !== null && 'elements' in given;
  check(isTable ? ParameterTable : Calibration, given, isTable ? 'parameter table' : 'calibration');
  const calibration = isTable ? undefined : (given as Calibration);
  const potential = calibration?.potential ?? (given as ParameterTable);
  const other = [potential.gas, calibration?.gas].find((stated) => stated && stated !== gas);
  if (other) throw new NodeFailure(`The parameters "${potential.name}" are for ${other}, and the gas is ${gas}.`);
  return { potential, calibration };
}

function check(schema: TSchema, value: unknown, kind: string): void {
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > 1) {
    throw new NodeFailure(`The ${kind} has format version ${version}, which needs a newer ccsflow.`);
  }
  const [problem] = findProblems(schema, value);
  if (problem)
    throw new NodeFailure(`Not a valid ${kind}: ${[problem.path.join('.'), problem.message].join(' ').trim()}`);
}
