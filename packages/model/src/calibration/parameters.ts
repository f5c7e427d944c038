import { NodeFailure, type TSchema } from '@ccsflow/base';
import { ParameterTable, type Gas } from '@ccsflow/chem';
import { TypeRegistry } from '@sinclair/typebox';
import { Errors } from '@sinclair/typebox/errors';
import { Calibration, FirstCalibration } from './calibration.ts';
import { migrated } from './migrate.ts';

// `oneOf` makes a plain JSON Schema enum, which TypeBox's own checker does not know.
TypeRegistry.Set<{ enum: unknown[] }>('Unsafe', (schema, value) => schema.enum.includes(value));

const NAMES = ['fitted', 'classic', 'campuzano'] as const;

/** A long table passes the same object for every ion. */
const checked = new WeakMap<object, Calibration>();

/** What a user gave as `parameters`. Throws a NodeFailure unless it is valid, and for this gas. */
export function readParameters(given: unknown, gas: Gas): (typeof NAMES)[number] | ParameterTable | Calibration {
  if (typeof given === 'string') {
    const name = NAMES.find((known) => known === given);
    if (name) return name;
    throw new NodeFailure(`There are no parameters called "${given}". Use fitted, classic, campuzano or a file.`);
  }
  const isTable = typeof given === 'object' && given !== null && 'elements' in given;
  if (isTable) check(ParameterTable, given, 'parameter table', 1);
  const read = isTable ? (given as ParameterTable) : readCalibration(given);
  const other = ['potential' in read && read.potential.gas, read.gas].find((stated) => stated && stated !== gas);
  if (other) throw new NodeFailure(`The parameters "${read.name}" are for ${other}, and the gas is ${gas}.`);
  return read;
}

/** The calibration among parameters for the model on the graph, if any. Throws for those that only an ensemble can use. */
export function instantCalibration(given: unknown, gas: Gas): Calibration | undefined {
  const read = readParameters(given, gas);
  if (read === 'fitted') return undefined;
  if (typeof read === 'object' && 'format' in read && !read.own) return read;
  throw new NodeFailure(
    `The parameters "${typeof read === 'string' ? read : read.name}" hold a gas potential, which a prediction from the ` +
      'graph cannot use. Give fitted, or a calibration that started from it.',
  );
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
  const problem = Errors(schema, value).First();
  if (problem) {
    const place = problem.path.slice(1).replaceAll('/', '.');
    throw new NodeFailure(`Not a valid ${kind}: ${place && `${place}: `}${problem.message.toLowerCase()}`);
  }
}
