import type { Ajv, SchemaObject } from 'ajv';

/** By its JSON, the name under which a type was added. */
const names = new Map<string, string>();

/**
 * The schema with a reference in place of each named type, such as a molecule. A workflow has that type at dozens of
 * ports, and compiling it for each took longer than loading the rest of the program.
 */
export function withSharedTypes(schema: SchemaObject, ajv: Ajv): SchemaObject {
  // Its own references would lose their places.
  if (/"\$(ref|id)":/.test(JSON.stringify(schema))) return schema;

  function share(part: SchemaObject): SchemaObject {
    if (part?.title === undefined || part.type !== 'object') return withPartsShared(part);
    const { description, default: fallback, ...type } = part as Record<string, unknown>;
    const json = JSON.stringify(type);
    if (!names.has(json)) {
      names.set(json, `type-${names.size}`);
      ajv.addSchema(type, names.get(json));
    }
    return { $ref: names.get(json), ...(fallback !== undefined && { default: fallback }) };
  }

  function withPartsShared(part: SchemaObject): SchemaObject {
    const { properties, items } = (part ?? {}) as Record<string, SchemaObject | undefined>;
    if (items && !Array.isArray(items)) return { ...part, items: share(items) };
    if (!properties) return part;
    const ports = Object.entries<SchemaObject>(properties).map(([name, port]) => [name, share(port)] as const);
    return { ...part, properties: Object.fromEntries(ports) };
  }

  return withPartsShared(schema);
}
