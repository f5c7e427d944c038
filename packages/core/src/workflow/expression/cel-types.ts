import type { Environment } from '@marcbachmann/cel-js';
import { alternatives, anything, basicTypes, itemOf, listOf, own, typeName, type Schema } from '../../schema/types.ts';
import { standardPrefix } from './standard.ts';

/** A number that fits an integer's place if it turns out to be whole. */
const computedNumber: Schema = { type: ['number', 'integer'], title: 'number' };

const scalars: Record<string, string> = { number: 'double', integer: 'double', string: 'string', boolean: 'bool' };

/** Translates between a workflow's types and CEL's, for one expression. */
export class CelTypes {
  readonly #environment: Environment;
  /** By their names in CEL. */
  readonly #records = new Map<string, Schema>();

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  toCel(schema: Schema): string {
    const [only, ...others] = new Set(alternatives(schema).map((option) => this.#toCelOne(option)));
    return only !== undefined && others.length === 0 ? only : 'dyn';
  }

  /** `text` is the type of any text in it. */
  fromCel(type: string, text: Schema = basicTypes.string!): Schema {
    const item = /^list<(.*)>$/.exec(type)?.[1];
    if (item !== undefined || type === 'list') return listOf(this.fromCel(item ?? 'dyn', text));
    if (type.startsWith('map')) return { type: 'object' };
    const named = { double: computedNumber, int: computedNumber, string: text, bool: basicTypes.boolean! };
    return own(named, type) ?? this.#records.get(type) ?? anything;
  }

  /** A message of the library's, with the types called as a workflow calls them. */
  reword(message: string): string {
    return message
      .replace(`.${standardPrefix}`, '.')
      .replace(/dyn<((?:[^<>]|<[^<>]*>)*)>/g, '$1')
      .replace(/list<(\w+)>/g, '$1[]')
      .replace(/map<[^<>]*>/g, 'map')
      .replace(/\b(double|bool|dyn|Record\d+)\b(?!\()/g, (type) => typeName(this.fromCel(type)));
  }

  #toCelOne(schema: Schema): string {
    if (schema.type === 'array') return `list<${this.toCel(itemOf(schema))}>`;
    if (schema.properties && !schema.additionalProperties) return this.#record(schema);
    return schema.type === 'object' ? 'map' : (own(scalars, String(schema.type)) ?? 'dyn');
  }

  #record(schema: Schema): string {
    const isSame = (other: Schema): boolean => JSON.stringify(other.properties) === JSON.stringify(schema.properties);
    const known = [...this.#records].find(([, other]) => isSame(other));
    if (known) return known[0];
    const fields = Object.entries(schema.properties!).map(([field, type]) => [field, this.toCel(type)]);
    const name = `Record${this.#records.size}`;
    this.#records.set(name, schema);
    this.#environment.registerType(name, { fields: Object.fromEntries(fields) });
    // Types are only checked here. The expression runs on plain values.
    this.#environment.registerOperator(`${name} == ${name}`, () => false);
    return name;
  }
}
