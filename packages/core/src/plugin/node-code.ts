import type { AnyNode, ObjectExpression, Program, Property } from 'acorn';
import { full, make } from 'acorn-walk';
import { identifierOf, nameOf } from './syntax.ts';

/** The parts of a bundle that can affect all its nodes together, and each one where the code shows that. */
export interface PluginCode {
  whole: AnyNode[];
  nodes: Map<string, AnyNode[]>;
}

/**
 * A node's code is its own definition, all that this names, and whatever may have an effect while the module loads.
 * The bundler has renamed every local name that would hide one at the top, so a name alone says what is meant.
 */
export function codeOfNodes(program: Program, isLibrary: (specifier: string) => boolean): PluginCode {
  if (namesIn(program).has('eval')) return { whole: [program], nodes: new Map() };
  const { declarations, statements } = topLevelOf(program);

  function isOfLibrary(callee: AnyNode): boolean {
    if (callee.type === 'MemberExpression') return isOfLibrary(callee.object);
    const declared = declarations.get(identifierOf(callee));
    return declared?.type === 'ImportDeclaration' && isLibrary(String(declared.source.value));
  }

  /** Whether evaluating the code only makes a value, as `defineNode` does, or a function that only makes a node. */
  function isInert(code: AnyNode, calling: AnyNode[] = []): boolean {
    return partsThatRun(code).every((part) => {
      if (part.type === 'NewExpression') return ['URL', 'Map', 'Set'].includes(identifierOf(part.callee) ?? '');
      if (part.type === 'UnaryExpression') return part.operator !== 'delete';
      if (part.type !== 'CallExpression')
        return !/^(Assignment|Update|Await|Import|TaggedTemplate)Expression/.test(part.type);
      if (isOfLibrary(part.callee)) return true;
      const declared = declarations.get(identifierOf(part.callee));
      const called = declared?.type === 'VariableDeclarator' ? declared.init : declared;
      if (!called || !('params' in called) || calling.includes(called)) return false;
      return [...called.params, called.body].every((each) => isInert(each, [...calling, called]));
    });
  }

  function objectAt(code: AnyNode | null | undefined): ObjectExpression | undefined {
    const declared = declarations.get(identifierOf(code));
    if (declared?.type === 'VariableDeclarator' && declared.end <= code!.start) return objectAt(declared.init);
    if (code?.type === 'CallExpression' && isOfLibrary(code.callee)) return objectAt(code.arguments[0]);
    return code?.type === 'ObjectExpression' ? code : undefined;
  }

  function withAllNamedIn(roots: AnyNode[]): AnyNode[] {
    const code = new Set(roots);
    for (const part of code) for (const name of namesIn(part)) code.add(declarations.get(name) ?? part);
    return [...code].sort((a, b) => a.start - b.start);
  }

  const exported = declarations.get('default') ?? program;
  const effects = [...statements, ...[...declarations.values()].filter((code) => !isInert(code))];
  const whole = withAllNamedIn([exported, ...effects]);
  const plugin = objectAt(exported);
  const nodes = objectAt((plugin?.properties.findLast((each) => nameOf(each) === 'nodes') as Property)?.value);
  if (!plugin || !nodes) return { whole, nodes: new Map() };
  const shared = [
    ...effects.filter(({ start, end }) => ![plugin, nodes].some((object) => start < object.start && object.end <= end)),
    ...plugin.properties.filter((property) => nameOf(property) !== 'nodes'),
    ...nodes.properties.filter((property) => nameOf(property) === undefined || !isInert(property)),
  ];
  const named = nodes.properties.filter((property) => nameOf(property) !== undefined);
  return { whole, nodes: new Map(named.map((each) => [nameOf(each)!, withAllNamedIn([each, ...shared])])) };
}

/** Each name at the top of a bundle with the code that gives it its value, and the statements that declare none. */
function topLevelOf({ body }: Program): { declarations: Map<string | undefined, AnyNode>; statements: AnyNode[] } {
  const declarations = new Map<string | undefined, AnyNode>();
  const statements: AnyNode[] = [];
  for (const part of body.flatMap((each): AnyNode[] => ('declarations' in each ? each.declarations : [each]))) {
    const name =
      part.type === 'FunctionDeclaration' || part.type === 'VariableDeclarator' ? identifierOf(part.id) : undefined;
    if (part.type === 'ImportDeclaration') {
      for (const each of part.specifiers) declarations.set(each.local.name, { ...part, specifiers: [each] });
    } else if (part.type === 'ExportNamedDeclaration') {
      const chosen = part.specifiers.find(({ exported }) => identifierOf(exported) === 'default');
      if (chosen) declarations.set('default', chosen.local);
    } else if (name !== undefined && !declarations.has(name)) declarations.set(name, part);
    else statements.push(part);
  }
  return { declarations, statements };
}

/** The bodies of the functions that the code defines are left out. */
function partsThatRun(code: AnyNode): AnyNode[] {
  const parts: AnyNode[] = [];
  full(code, (part) => parts.push(part), make({ Function() {} }));
  return parts;
}

function namesIn(code: AnyNode): Set<string> {
  const names = new Set<string>();
  full(code, (part) => part.type === 'Identifier' && names.add(part.name));
  return names;
}
