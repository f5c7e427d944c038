import type { AnyNode, CallExpression, ObjectExpression, Program } from 'acorn';
import { simple } from 'acorn-walk';
import { identifierOf, nameOf } from './syntax.ts';

/** The fields that say how a node is described or scheduled, and so cannot change its result. */
const remarks = [
  'description',
  'methods',
  'notice',
  'citation',
  'howToGet',
  'resources',
  'typicalSeconds',
  'trivial',
  'cache',
];

/**
 * Takes the remarks out of a bundle's syntax: those of plugins, nodes and programs, and the descriptions of ports. Any
 * other object is the plugin's data, whatever its fields are called.
 */
export function removeRemarks(program: Program): void {
  const values = new Map<string | undefined, AnyNode | null | undefined>();
  const definitions = new Set<AnyNode | null | undefined>();
  simple(program, {
    VariableDeclarator: ({ id, init }) => values.set(identifierOf(id) ?? '', init),
    ExportNamedDeclaration({ specifiers }) {
      definitions.add(specifiers.find(({ exported }) => identifierOf(exported) === 'default')?.local);
    },
    ObjectExpression(object) {
      const has = (name: string): boolean => object.properties.some((property) => nameOf(property) === name);
      if ((has('run') && has('outputs')) || (has('executable') && has('version'))) definitions.add(object);
    },
    CallExpression(call) {
      if (['defineNode', 'definePlugin', 'dftNodes'].includes(calleeOf(call))) definitions.add(call.arguments[0]);
      else removePortDescription(call);
    },
  });
  for (const definition of definitions) {
    if (definition?.type === 'Identifier') definitions.add(values.get(definition.name));
    if (definition?.type !== 'ObjectExpression') continue;
    remove(definition, remarks);
    for (const part of definition.properties) if (part.type === 'SpreadElement') definitions.add(part.argument);
  }
}

function removePortDescription(call: CallExpression): void {
  const options = call.arguments.at(-1);
  if (calleeOf(call) === 'described') call.arguments.splice(1);
  if (calleeOf(call) === 'withDefault') call.arguments.splice(2);
  const isPorts =
    call.callee.type === 'MemberExpression' &&
    identifierOf(call.callee.property) === 'Object' &&
    call.arguments.length === 1;
  if (calleeOf(call) !== 'Type' || options?.type !== 'ObjectExpression' || isPorts) return;
  remove(options, ['description']);
  if (options.properties.length === 0) call.arguments.pop();
}

/** `Type` for `Type.Number()`. The bundler numbers a name that several files import. */
function calleeOf({ callee }: CallExpression): string {
  return identifierOf(callee.type === 'MemberExpression' ? callee.object : callee)?.replace(/\d+$/, '') ?? '';
}

function remove(object: ObjectExpression, names: string[]): void {
  object.properties = object.properties.filter((property) => !names.includes(nameOf(property) ?? ''));
}
