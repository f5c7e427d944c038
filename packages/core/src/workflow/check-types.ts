import { suggest } from '@ccsflow/base';
import { holdsText } from '../schema/text-values.ts';
import {
  alternatives,
  couldFit,
  describeValue,
  itemOf,
  own,
  requiredPorts,
  typeName,
  type Schema,
} from '../schema/types.ts';
import { findFaults } from '../schema/validate.ts';
import type { Report } from './problems.ts';
import type { Typed } from './scope.ts';

/** Reports each way in which `given` cannot be a `wanted`, at the smallest part that is wrong. */
export function checkType(given: Typed, wanted: Schema, about: string, report: Report): void {
  const { expression, tree, parts } = given;
  const complain = (message: string): void => report(tree.place, about, message);
  const candidates = alternatives(wanted).filter(({ type }) => type === given.type.type);
  const shape = candidates.length === 1 ? candidates[0]! : undefined;
  let partsFit = true;
  const reportPart: Report = (...problem) => {
    partsFit = false;
    report(...problem);
  };
  if (parts && shape?.type === 'array') {
    for (const part of parts.values()) checkType(part, itemOf(shape), about, reportPart);
  } else if (parts && shape?.properties) {
    checkEntries(given, shape, { about, noun: 'field', complete: true }, reportPart);
  } else if (!couldFit(given.type, wanted)) {
    const got = expression.kind === 'literal' ? describeValue(expression.value) : typeName(given.type);
    return complain(`Expected ${typeName(wanted)}, got ${got}.${advise(given, wanted)}`);
  }
  // Text that stands for another type is checked when it is read.
  if (expression.kind !== 'literal' || !partsFit || holdsText(wanted, expression.value)) return;
  const { value } = expression;
  if (wanted.enum && !parts && !wanted.enum.includes(value)) {
    return complain(`"${String(value)}" is not allowed here. ${suggest(String(value), wanted.enum.map(String))}`);
  }
  for (const fault of findFaults(wanted, value)) complain(`This does not fit: ${fault}.`);
}

interface EntryRules {
  about: string;
  noun: 'input' | 'field';
  /** Whether all that are required must be there. */
  complete: boolean;
}

/** Checks a map that is written out: a node's ports, or an object's fields. */
export function checkEntries(
  given: Typed,
  wanted: Schema,
  { about, noun, complete }: EntryRules,
  report: Report,
): void {
  const known = Object.keys(wanted.properties ?? {});
  for (const [name, part] of given.parts ?? []) {
    const schema = own(wanted.properties, name);
    if (schema) checkType(part, schema, `${about}, ${noun} "${name}"`, report);
    else if (noun === 'input' || wanted.additionalProperties === false) {
      const place = given.tree.entries?.get(name)?.namePlace ?? part.tree.place;
      report(place, about, `Unknown ${noun} "${name}". ${suggest(name, known)}`);
    }
  }
  for (const name of complete ? requiredPorts(wanted) : []) {
    if (given.parts?.has(name)) continue;
    const advice = noun === 'input' ? ` Add it under "with".` : '';
    report(
      given.tree.place,
      about,
      `Missing ${noun} "${name}" (${typeName(own(wanted.properties, name) ?? {})}).${advice}`,
    );
  }
}

function advise({ expression, type, gathered }: Typed, wanted: Schema): string {
  if (
    expression.kind === 'literal' &&
    type.type === 'string' &&
    /\{\{|[<>=*+/]|\w\.[a-z]/i.test(String(expression.value))
  ) {
    return ' An expression is a whole value, written ${{ ... }}.';
  }
  if (
    expression.kind === 'literal' &&
    type.type !== 'array' &&
    type.type !== 'object' &&
    couldFit({ type: 'string' }, wanted)
  ) {
    return ' Put it in quotes.';
  }
  if (type.type === 'array' && couldFit(itemOf(type), wanted)) {
    if (gathered && expression.kind === 'reference')
      return ' It is a list because this node gathers an axis that it carries.';
    const [list, name] = expression.kind === 'reference' ? [expression.text, expression.fields.at(-1)] : ['[...]'];
    const axis = name?.endsWith('s') ? name.slice(0, -1) : 'item';
    return ` To run once per item, add: each: { ${axis}: ${list} }`;
  }
  if (wanted.type !== 'array' || !couldFit(type, itemOf(wanted))) return '';
  const axis = expression.kind === 'reference' ? (expression.axis ?? expression.step.axes.at(-1)) : undefined;
  return axis ? ` To collect its items, add: gather: ${axis.name}` : ' For a list of one, put it in brackets.';
}
