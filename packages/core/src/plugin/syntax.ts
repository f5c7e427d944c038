import type { AnyNode, ObjectExpression } from 'acorn';

export function identifierOf(code: AnyNode | null | undefined): string | undefined {
  return code?.type === 'Identifier' ? code.name : undefined;
}

/** Undefined for a spread, and for a name that is computed. */
export function nameOf(property: ObjectExpression['properties'][number]): string | undefined {
  if (property.type !== 'Property' || property.computed) return undefined;
  return property.key.type === 'Literal' ? String(property.key.value) : identifierOf(property.key);
}
