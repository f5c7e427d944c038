import { builtInTable, findProblems, isBuiltInTable, NodeFailure, ParameterTable } from '@ccsflow/backend-kit';
import { Type, withDefault, type Gas, type TSchema } from '@ccsflow/backend-kit';
import { potentialsFile } from '../shipped/files.ts';
import { Calibration, FirstCalibration } from './calibration.ts';
import { migrated } from './migrate.ts';

export const parametersPort = withDefault(
  Type.Unknown(),
  'fitted',
  '`fitted`, `classic`, `campuzano`, a parameter table, or a calibration that `ccsflow fit` wrote.',
);

export interface Parameters {
  potential: ParameterTable;
  /** Whether the shipped models apply. Otherwise only a calibration's own correction can. */
  isShipped: boolean;
  calibration?: Calibration;
}

/** A long table passes the same object for every ion. */
const checked = new WeakMap<object, Calibration>();

/** What `given` stands for. `fitted` is `campuzano` in a gas for which nothing was fitted. */
export function resolveParameters(given: unknown, gas: Gas): Parameters {
  if (given === 'fitted') return shippedParameters(gas);
  if (typeof given === 'string') {
    if (isBuiltInTable(given)) return { potential: builtInTable(given, gas), isShipped: false };
    throw new NodeFailure(`There are no parameters called "${given}". Use fitted, classic, campuzano or a file.`);
  }
  const isTable = typeof given === 'object' && given !== null && 'elements' in given;
  if (isTable) check(ParameterTable, given, 'parameter table', 1);
  const calibration = isTable ? undefined : readCalibration(given);
  const potential = calibration?.potential ?? (given as ParameterTable);
  const other = [potential.gas, calibration?.gas].find((stated) => stated && stated !== gas);
  if (other) {
    throw new NodeFailure(
      `The parameters "${calibration?.name ?? potential.name}" are for ${other}, and the gas is ${gas}.`,
    );
  }
  return calibration && !calibration.own
    ? { ...shippedParameters(gas), calibration }
    : { potential, isShipped: false, calibration };
}

function shippedParameters(gas: Gas): Parameters {
  const potential = potentialsFile.read()[gas];
  return { potential: potential ?? builtInTable('campuzano', gas), isShipped: potential !== undefined };
}

function readCalibration(given: unknown): Calibration {
  const known = checked.get(given as object);
  if (known) return known;
  const isFirst = versionOf(given) === 1;
  check(isFirst ? FirstCalibration : Calibration, given, 'calibration', 2);
  const calibration = isFirst ? migrated(given as FirstCalibration) : (given as Calibration);
  checked.set(given as object, calibration);
  return calibration;
}

function versionOf(value: unknown): unknown {
  return (value as { version?: unknown } | null)?.version;
}

function check(schema: TSchema, value: unknown, kind: string, newestVersion: number): void {
  const version = versionOf(value);
  if (typeof version === 'number' && version > newestVersion) {
    throw new NodeFailure(`The ${kind} has format version ${version}, which needs a newer ccsflow.`);
  }
  const [problem] = findProblems(schema, value);
  if (problem) {
    throw new NodeFailure(`Not a valid ${kind}: ${[problem.path.join('.'), problem.message].join(' ').trim()}`);
  }
}
