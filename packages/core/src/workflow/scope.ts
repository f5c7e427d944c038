import { suggest } from '../errors/suggest.ts';
import {
  alternatives,
  anything,
  commonType,
  fieldType,
  listOf,
  mapOf,
  typeName,
  typeOfValue,
  type Schema,
} from '../schema/types.ts';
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

export type Binding = { axis: Named } | { ports: Map<string, Named> };

export function isReference(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith('$') && !value.startsWith('$$');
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

  bindPorts(name: string, step: Step, { properties = {} }: Schema, broken = false): void {
    const ports = Object.entries(properties).map(([port, type]): [string, Named] => [
      port,
      { reference: { ...referenceTo(step), fields: [port] }, type, broken },
    ]);
    this.bindings.set(name, { ports: new Map(ports) });
  }

  axes(): Map<string, Axis> {
    return new Map(
      [...this.bindings].flatMap(([name, bound]) => ('axis' in bound ? [[name, bound.axis.reference.axis!]] : [])),
    );
  }

  /** An undefined axis is one that `gather` names wrongly. */
  read(tree: Tree, about: string, gathered: (Axis | undefined)[] = []): Typed {
    const { value } = tree;
    if (isReference(value)) return this.#follow(value, tree, about, gathered);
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

  #follow(text: string, tree: Tree, about: string, gathered: (Axis | undefined)[]): Typed {
    const fail = (message?: string): Typed => {
      if (message) this.#report(tree.place, about, message);
      return { expression: { kind: 'list', items: [] }, type: anything, tree, broken: true };
    };
    const [name = '', ...fields] = text.slice(1).split('.');
    const binding = this.bindings.get(name);
    if (!binding) {
      if (this.declared.includes(name)) return fail();
      if (!/^[\p{L}\d_-]+$/u.test(name))
        return fail(`${text} is not a reference. For a literal dollar sign, write $${text}`);
      return fail(`Unknown name "${name}": it is no node or axis. ${suggest(name, this.declared)}`);
    }
    let named: Named | undefined;
    if ('axis' in binding) named = binding.axis;
    else {
      const port = fields.shift();
      const [kind, ports] = [name === 'inputs' ? 'input' : 'output', [...binding.ports.keys()]];
      if (port === undefined) return fail(`Name an ${kind}, as in $${name}.${ports[0] ?? 'NAME'}`);
      named = binding.ports.get(port);
      const owner = name === 'inputs' ? 'The workflow' : `"${name}"`;
      if (!named) return fail(`${owner} has no ${kind} "${port}". ${suggest(port, ports)}`);
    }
    let { type } = named;
    for (const field of fields) {
      const next = fieldType(type, field);
      const known = alternatives(type).flatMap(({ properties = {} }) => Object.keys(properties));
      if (!next) return fail(`Unknown field "${field}" of ${typeName(type)}. ${suggest(field, known)}`);
      type = next;
    }
    const expression = { ...named.reference, fields: [...named.reference.fields, ...fields], text };
    const isGathered = carriedAxes(expression).some((axis) => gathered.includes(axis));
    // After a mistake in the axes, there is no telling whether it arrives as a list.
    const inDoubt = gathered.includes(undefined) || (named.broken && gathered.length > 0);
    type = isGathered ? listOf(type) : inDoubt ? anything : type;
    return { expression, type, tree, broken: named.broken, gathered: isGathered };
  }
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
