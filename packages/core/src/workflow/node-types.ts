import type { ResolvedNode } from '../plugin/plugin.ts';
import { hasFiles } from '../schema/file-ports.ts';
import { itemOf, mapOf, own, type Schema } from '../schema/types.ts';
import type { LinkedNode } from './link.ts';
import type { Action } from './plan.ts';
import { rowTypes } from './row-types.ts';
import { exactType, type Typed } from './scope.ts';
import type { ShapeReader } from './shape.ts';

/** The nodes that only choose or pass on a value, and so are no tasks. */
export function driverAction({ uses, askedAbout }: LinkedNode): Action | undefined {
  if (uses === 'core/first') return { kind: 'first' };
  if (uses === 'core/value') return { kind: 'value' };
  return askedAbout && { kind: 'installed', node: askedAbout.definition };
}

/** Nodes that take any type give the type that they took. */
export function outputType({ uses, definition }: ResolvedNode, given: Typed, reader: ShapeReader): Schema {
  const { parts } = given;
  const values = parts?.get('values')?.type;
  if (uses === 'core/value') return mapOf([['value', parts?.get('value')?.type ?? {}]]);
  if (uses === 'core/first') return mapOf([['value', itemOf(values ?? {})]]);
  const outputs = definition.outputs as Schema;
  const taken = uses === 'core/collect' && values?.type === 'array' ? { values } : rowTypes(uses, given, reader);
  return { properties: { ...outputs.properties, ...taken } };
}

/** Where a `file` goes to a port that takes text or anything. Unnoticed, an edit of it would leave a stale result. */
export function filesAsTextIn({ parts }: Typed, ports: Schema): Schema {
  const unaware = [...(parts ?? [])].filter(([name]) => !hasFiles(own(ports.properties, name) ?? {}));
  return mapOf(unaware.map(([name, port]) => [name, exactType(port)]));
}
