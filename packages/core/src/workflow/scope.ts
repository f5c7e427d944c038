import { suggest } from '@ccsflow/base';
import type { Place } from '../errors/place.ts';
import { hasFiles } from '../schema/file-ports.ts';
import {
  alternatives,
  anything,
  commonType,
  fieldType,
  listOf,
  mapOf,
  own,
  typeName,
  typeOfValue,
  type Schema,
} from '../schema/types.ts';
import { embeddedIn, isExpression } from './expression/embedded.ts';
import { Formula, namesUsedBy, placeIn, type Embedded } from './expression/formula.ts';
import { ExpressionMistake } from './expression/syntax.ts';
import type { Operand } from './expression/translate.ts';
import { carriedAxes, referenceTo, type Axis, type Expression, type Reference, type Step } from './plan.ts';
import type { Report } from './problems.ts';
import type { Tree } from './yaml-tree.ts';

/** An expression with what the checker knows of it. */
export interface Typed {
  expression: Expression;
  type: Schema;
  tree: Tree;
  /** The items of a list, or the entries of a map, that is written out. */
  parts?: Map<string, Typed>;
  /** It is, or contains, a reference that could not be followed. The reason has been reported. */
  broken?: boolean;
  /** It is a list only because of a gather. */
  gathered?: boolean;
}

export interface Named {
  reference: Reference;
  type: Schema;
  /** It may carry axes that are not known, because of a mistake upstream. */
  broken?: boolean;
}

export type Ports = Map<string, Named>;
export type Binding = { axis: Named } | { ports: Ports };

/** What is being read, and for whom. An undefined axis is one that `gather` names wrongly. */
interface Reading {
  tree: Tree;
  about: string;
  gathered: (Axis | undefined)[];
}

/** A name or a field of a reference. */
interface PathPart {
  name: string;
  place: Place;
}

function isReference(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith('$') && !value.startsWith('$$');
}

/** Each of these names that a part of a file refers to, with the value that does. */
export function namesIn(tree: Tree | undefined, names: string[]): [string, Tree][] {
  if (!tree) return [];
  if (isExpression(tree.value)) {
    const embedded = embeddedIn(tree);
    return embedded ? namesUsedBy(embedded, names).map((name) => [name, tree]) : [];
  }
  if (isReference(tree.value)) return [[tree.value.slice(1).split('.')[0]!, tree]];
  return (tree.items ?? [...(tree.entries?.values() ?? [])]).flatMap((part) => namesIn(part, names));
}

/** The fields of a step's value, as a node's outputs. */
export function portsOfStep(step: Step, { properties = {} }: Schema, broken = false): Ports {
  const portOf = (port: string, type: Schema): Named => ({
    reference: { ...referenceTo(step), fields: [port] },
    type,
    broken,
  });
  return new Map(Object.entries(properties).map(([port, type]) => [port, portOf(port, type)]));
}

/** The names within one use of one workflow file. */
export class Scope {
  /** A declared name with no binding is that of a node with a mistake. */
  readonly bindings = new Map<string, Binding>();
  readonly declared: string[];
  readonly #report: Report;

  constructor(declared: Iterable<string>, report: Report) {
    this.declared = ['inputs', ...declared];
    this.#report = report;
  }

  /** A copy that has these names too. */
  including(more: Record<string, Binding>): Scope {
    const scope = new Scope(new Set([...this.declared.slice(1), ...Object.keys(more)]), this.#report);
    for (const [name, binding] of [...this.bindings, ...Object.entries(more)]) scope.bindings.set(name, binding);
    return scope;
  }

  axes(): Map<string, Axis> {
    return new Map(
      [...this.bindings].flatMap(([name, bound]) => ('axis' in bound ? [[name, bound.axis.reference.axis!]] : [])),
    );
  }

  read(tree: Tree, about: string, gathered: Reading['gathered'] = []): Typed {
    const { value } = tree;
    const reading = { tree, about, gathered };
    if (isExpression(value)) {
      const embedded = embeddedIn(tree);
      if (embedded) return this.compute(embedded, reading);
      const message = 'An expression is a whole value, and ends with }}. Join text inside it: ${{ name + ".xyz" }}';
      return this.#fail(reading, tree.place, message);
    }
    if (isReference(value)) {
      const path = value
        .slice(1)
        .split('.')
        .map((name) => ({ name, place: tree.place }));
      return this.#follow(path, reading, '$');
    }
    const children = tree.items?.map((item, at): [string, Tree] => [String(at), item]) ?? tree.entries;
    if (!children) {
      if (typeof value === 'number' && !Number.isFinite(value))
        this.#report(tree.place, about, 'A number must be finite.');
      const literal = typeof value === 'string' && value.startsWith('$$') ? value.slice(1) : value;
      return { expression: { kind: 'literal', value: literal }, type: typeOfValue(literal), tree };
    }
    const parts = [...children].map(([name, child]): [string, Typed] => [name, this.read(child, about, gathered)]);
    return tree.items ? typedList(tree, parts) : typedMap(tree, parts);
  }

  /** Checks the text of an expression. */
  compute(embedded: Embedded, reading: Reading): Typed {
    try {
      const formula = new Formula(embedded, this.declared);
      const operands = formula.operands.map((operand) => this.#readOperand(operand, embedded, reading));
      if (formula.isBare) return operands[0]!;
      const references = operands.flatMap(({ expression }) => (expression.kind === 'reference' ? expression : []));
      if (references.length < operands.length) return this.#fail(reading);
      const types = operands.map(({ type }) => type);
      const type = formula.check(types);
      const mayHidePath = types.some(hasFiles) && !hasFiles(type) && type.type !== 'boolean';
      return {
        expression: { kind: 'computation', formula, operands: references, ...(mayHidePath && { filesWithin: types }) },
        type,
        tree: reading.tree,
        broken: operands.some(({ broken }) => broken),
        gathered: operands.some(({ gathered }) => gathered),
      };
    } catch (error) {
      if (!(error instanceof ExpressionMistake)) throw error;
      return this.#fail(reading, placeIn(embedded, error.range), error.message);
    }
  }

  #readOperand({ path, use }: Operand, embedded: Embedded, reading: Reading): Typed {
    const parts = path.map((word) => ({ name: word.name, place: placeIn(embedded, word) }));
    const { name, place } = parts[0]!;
    const binding = this.bindings.get(name);
    if (use === 'position' && binding && 'ports' in binding) {
      return this.#fail(reading, place, `"${name}" is no axis. ${suggest(name, this.axes().keys())}`);
    }
    const typed = this.#follow(parts, reading, '');
    if (use !== 'position' || typed.expression.kind !== 'reference') return typed;
    const integer = { type: 'integer' };
    const expression = { ...typed.expression, fields: [], isPosition: true };
    return { ...typed, expression, type: typed.gathered ? listOf(integer) : integer };
  }

  /** `sigil` is what stands before the name. */
  #follow(path: PathPart[], reading: Reading, sigil: string): Typed {
    const { tree, gathered } = reading;
    const text = sigil + path.map(({ name }) => name).join('.');
    const [{ name, place }, ...fields] = path as [PathPart, ...PathPart[]];
    const fail = (where: Place, message: string): Typed => this.#fail(reading, where, message);
    const binding = this.bindings.get(name);
    if (!binding)
      return this.declared.includes(name) ? this.#fail(reading) : fail(place, this.#explainUnknown(name, text));
    let named: Named | undefined;
    if ('axis' in binding) named = binding.axis;
    else {
      const port = fields.shift();
      const [kind, ports] = [name === 'inputs' ? 'input' : 'output', [...binding.ports.keys()]];
      if (!port) return fail(place, `Name an ${kind}, as in ${sigil}${name}.${ports[0] ?? 'NAME'}`);
      named = binding.ports.get(port.name);
      const owner = name === 'inputs' ? 'The workflow' : `"${name}"`;
      if (!named) return fail(port.place, `${owner} has no ${kind} "${port.name}". ${suggest(port.name, ports)}`);
    }
    let { type } = named;
    for (const field of fields) {
      const next = fieldType(type, field.name);
      if (!next) return fail(field.place, explainUnknownField(field.name, type));
      type = next;
    }
    const expression = {
      ...named.reference,
      fields: [...named.reference.fields, ...fields.map((field) => field.name)],
      text,
    };
    const isGathered = carriedAxes(expression).some((axis) => gathered.includes(axis));
    // After a mistake in the axes, there is no telling whether it arrives as a list.
    const inDoubt = gathered.includes(undefined) || (named.broken && gathered.length > 0);
    type = isGathered ? listOf(type) : inDoubt ? anything : type;
    return { expression, type, tree, broken: named.broken, gathered: isGathered };
  }

  #explainUnknown(name: string, text: string): string {
    if (!/^[\p{L}\d_-]+$/u.test(name)) {
      const advice = /^\$\{|\s/.test(text) ? ' An expression is written ${{ ... }}.' : '';
      return `${text} is not a reference.${advice} For a literal dollar sign, write $${text}`;
    }
    const inputs = this.bindings.get('inputs');
    const isInput = inputs && 'ports' in inputs && inputs.ports.has(name);
    const literal = own({ True: 'true', False: 'false', None: 'null' }, name);
    const meant = isInput ? `inputs.${name}` : literal;
    return `Unknown name "${name}": it is no node or axis. ${meant ? `Did you mean "${meant}"?` : suggest(name, this.declared)}`;
  }

  /** Without a message, the reason has been reported already. */
  #fail({ tree, about }: Reading, place?: Place, message?: string): Typed {
    if (place && message) this.#report(place, about, message);
    return { expression: { kind: 'list', items: [] }, type: anything, tree, broken: true };
  }
}

function explainUnknownField(name: string, type: Schema): string {
  const known = alternatives(type).flatMap(({ properties = {} }) => Object.keys(properties));
  const isLength = type.type === 'array' && ['length', 'size', 'count'].includes(name);
  const advice = isLength ? 'For its length, use an expression: ${{ size(...) }}' : suggest(name, known);
  return `Unknown field "${name}" of ${typeName(type)}. ${advice}`;
}

function typedList(tree: Tree, parts: [string, Typed][]): Typed {
  const items = parts.map(([, { expression }]) => expression);
  const values = literalValues(items);
  return {
    ...compound(tree, parts),
    expression: values ? { kind: 'literal', value: values } : { kind: 'list', items },
    type: listOf(commonType(parts.map(([, { type }]) => type))),
  };
}

export function typedMap(tree: Tree, parts: [string, Typed][]): Typed {
  const entries = parts.map(([name, { expression }]): [string, Expression] => [name, expression]);
  const values = literalValues(entries.map(([, expression]) => expression));
  return {
    ...compound(tree, parts),
    expression: values
      ? { kind: 'literal', value: Object.fromEntries(parts.map(([name], at) => [name, values[at]])) }
      : { kind: 'map', entries },
    type: mapOf(parts.map(([name, { type }]) => [name, type])),
  };
}

function compound(tree: Tree, parts: [string, Typed][]): Pick<Typed, 'tree' | 'parts' | 'broken'> {
  return { tree, parts: new Map(parts), broken: parts.some(([, { broken }]) => broken) };
}

function literalValues(expressions: Expression[]): unknown[] | undefined {
  return expressions.every((one) => one.kind === 'literal') ? expressions.map(({ value }) => value) : undefined;
}

/** With a type for each item of a list that is written out. */
export function exactType({ parts, type }: Typed): Schema {
  if (!parts) return type;
  const types = [...parts].map(([name, part]): [string, Schema] => [name, exactType(part)]);
  return type.type === 'array' ? { type: 'array', items: types.map(([, item]) => item) } : mapOf(types);
}
