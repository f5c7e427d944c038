/** The parts of a JSON Schema that the checker understands. Anything else is left to the check at run time. */
export interface Schema {
  type?: string | string[];
  title?: string;
  description?: string;
  format?: string;
  /** A value of this type may be given as text, which a plugin's reader for its `title` reads. */
  acceptsText?: boolean;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  anyOf?: Schema[];
  items?: Schema | Schema[];
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: boolean | Schema;
}

export const anything: Schema = {};

export const basicTypes: Record<string, Schema> = {
  string: { type: 'string' },
  number: { type: 'number' },
  integer: { type: 'integer' },
  boolean: { type: 'boolean' },
  file: { type: 'string', title: 'file', format: 'file' },
  folder: { type: 'string', title: 'folder', format: 'file' },
  any: anything,
};

/** Makes a test of whether a schema's JSON has this text anywhere. It is asked for every task, and so remembers. */
export function schemasWith(text: string): (schema: Schema) => boolean {
  const known = new WeakMap<Schema, boolean>();
  return (schema) => known.get(schema) ?? known.set(schema, JSON.stringify(schema).includes(text)).get(schema)!;
}

export function own<T>(record: Record<string, T> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

export function listOf(items: Schema): Schema {
  return { type: 'array', items };
}

export function itemOf(list: Schema): Schema {
  return list.items && !Array.isArray(list.items) ? list.items : anything;
}

/** What a map of this type holds under a name. */
export function propertyType(
  { properties, patternProperties = {}, additionalProperties }: Schema,
  name: string,
): Schema {
  const byPattern = Object.entries(patternProperties).find(([pattern]) => new RegExp(pattern).test(name))?.[1];
  return own(properties, name) ?? byPattern ?? (typeof additionalProperties === 'object' ? additionalProperties : {});
}

export function alternatives(schema: Schema): Schema[] {
  if (schema.anyOf) return schema.anyOf.flatMap(alternatives);
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

/** The ports that have no default and may not be left out. */
export function requiredPorts({ required = [], properties }: Schema): string[] {
  return required.filter((name) => own(properties, name)?.default === undefined);
}

/** A type's name as a workflow would write it. */
export function typeName(schema: Schema): string {
  if (schema.title) return schema.title;
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (choices) return choices.map(String).join(' | ');
  if (schema.anyOf || Array.isArray(schema.type)) return alternatives(schema).map(typeName).join(' | ');
  if (schema.properties) return `{ ${Object.keys(schema.properties).join(', ')} }`;
  if (schema.type !== 'array') return schema.type ?? 'any';
  if (Array.isArray(schema.items)) return `[${schema.items.map(typeName).join(', ')}]`;
  const item = typeName(itemOf(schema));
  return item.includes(' | ') ? `(${item})[]` : `${item}[]`;
}

export function typeOfValue(value: unknown): Schema {
  if (Array.isArray(value)) return listOf(commonType(value.map(typeOfValue)));
  if (value === null) return { type: 'null' };
  if (typeof value !== 'object') return { type: Number.isInteger(value) ? 'integer' : typeof value };
  return mapOf(Object.entries(value).map(([name, field]) => [name, typeOfValue(field)]));
}

export function mapOf(fields: [string, Schema][]): Schema {
  return { type: 'object', properties: Object.fromEntries(fields), required: fields.map(([name]) => name) };
}

export function commonType(types: Schema[]): Schema {
  const distinct = new Map(types.map((type) => [JSON.stringify(type), type]));
  if (distinct.size > 8) return anything;
  return distinct.size > 1 ? { anyOf: [...distinct.values()] } : (types[0] ?? anything);
}

/** Whether text is read as a value of this type, or as a list of them. */
export function takesText(schema: Schema): boolean {
  return Boolean(schema.acceptsText ?? itemOf(schema).acceptsText);
}

/** False only if no value of type `given` could be a `wanted`. */
export function couldFit(given: Schema, wanted: Schema): boolean {
  return alternatives(given).some((one) => alternatives(wanted).some((other) => couldFitOne(one, other)));
}

function couldFitOne(given: Schema, wanted: Schema): boolean {
  if (given.type === undefined || wanted.type === undefined) return true;
  if (given.type === 'string' && takesText(wanted)) return true;
  if (given.type !== wanted.type) return given.type === 'integer' && wanted.type === 'number';
  if (given.title && wanted.title) return given.title === wanted.title;
  if (given.enum && wanted.enum) return given.enum.some((choice) => wanted.enum?.includes(choice));
  if (given.type === 'array') return couldFit(itemOf(given), itemOf(wanted));
  if (!given.properties) return true;
  return (
    requiredPorts(wanted).every((name) => own(given.properties, name)) &&
    Object.entries(given.properties).every(([name, field]) => couldFit(field, own(wanted.properties, name) ?? anything))
  );
}

/** Undefined if such a value has no such field. */
export function fieldType(schema: Schema, name: string): Schema | undefined {
  const found = alternatives(schema).flatMap((one) => {
    if (one.type === 'array') return /^\d+$/.test(name) ? [itemOf(one)] : [];
    if (one.properties) return own(one.properties, name) ?? (one.additionalProperties ? [anything] : []);
    return one.type === undefined || one.type === 'object' ? [anything] : [];
  });
  return found.length > 0 ? commonType(found) : undefined;
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return `the ${typeof value} ${text.length > 60 ? `${text.slice(0, 57)}...` : text}`;
}
